import { button, describeInBrowser, fill, grid, link, panel, rowsOf, shows } from './browser';
import { NAMES, openConsole, SERIES_PAGE } from './small-ledger';

const FOUR_EYES = { type: 'SetApprovalPolicy', commands: ['DeclareCreditEvent', 'SetAuctionRecovery'] };
const DEFAULT = { type: 'DeclareCreditEvent', entity: 'Alder', kind: 'bankruptcy', determinationDate: '2025-10-14' };

async function approve(page, proposal) {
  await page.getByRole('navigation', { name: 'Sections' }).getByRole('link', { name: 'Approvals' }).click();
  await link(panel(page, 'Approvals waiting'), proposal).click();
  await shows(panel(page, 'What approving it would do'), 'Alder');
  await button(page, 'Approve and record').click();
  await shows(page, 'Approved and recorded.');
}

describeInBrowser('a credit event', () => {
  test('a name picked from the suggestions stays when the next field changes at once', async () => {
    const page = await (await openConsole()).tab('operator-1', '/commands/credit-event');
    const [entity, kind] = ['Entity', 'Kind'].map((label) => page.getByLabel(label, { exact: true }));
    await entity.pressSequentially('ald');
    await page.getByRole('option', { name: 'Alder' }).evaluate(
      async (option, select) => {
        option.click();
        // Only microtasks run before the next change, as on a busy machine where input comes before drawing.
        for (let turn = 0; turn < 10; turn++) await Promise.resolve();
        select.value = 'bankruptcy';
        select.dispatchEvent(new Event('change', { bubbles: true }));
      },
      await kind.elementHandle(),
    );
    expect([await entity.inputValue(), await kind.inputValue()]).toEqual(['Alder', 'bankruptcy']);
  });

  test('one operator enters it, another approves, and version, ladder and position change with no reload', async () => {
    const { tab } = await openConsole([FOUR_EYES]);
    const [first, second] = [await tab('operator-1', '/commands'), await tab('operator-2')];
    const [series, books] = [await tab('operator-1', SERIES_PAGE), await tab('operator-2', '/books')];
    const equity = panel(series, 'Tranche ladder').getByRole('listitem').last();
    await shows(equity, '0.0000 – 15.0000');
    expect(await rowsOf(grid(books, 'Positions'))).toMatchObject([
      { Trade: 'T-1', 'Current notional': '10,000,000.00' },
    ]);
    const loads = [];
    for (const page of [series, books]) page.on('load', () => loads.push(page.url()));

    await first.getByRole('link', { name: 'Handle a credit event' }).click();
    await first.getByLabel('Entity', { exact: true }).pressSequentially('ald');
    await first.getByRole('option', { name: 'Alder' }).click();
    await fill(first, { Kind: 'bankruptcy', 'Determination date': '2025-10-14' });
    await button(first, 'Preview').click();
    await button(first, 'Propose for approval').click();
    await shows(first, 'Proposal 1');
    await approve(second, '1');
    await shows(series.getByRole('row', { name: 'Alder' }), 'bankruptcy');

    await first.getByRole('button', { name: 'Enter the auction' }).click();
    await fill(first, { 'Auction date': '2025-11-12', Recovery: '40' });
    await button(first, 'Preview').click();
    expect(await rowsOf(first.getByRole('grid', { name: 'Versions' }))).toMatchObject([
      { Version: '2', Factor: '0.900000' },
    ]);
    await shows(first.getByRole('grid', { name: 'Tranches' }), /^15(\.0+)? → 10(\.0+)?$/);
    await shows(first.getByRole('grid', { name: /^Cash.* by book/ }), 'hedges');
    await shows(panel(first, 'Preview'), '600,000.00');
    await button(first, 'Propose for approval').click();
    await link(first, 'Proposal 2').click();
    await shows(first, 'Another person must approve it.');
    expect(await button(first, 'Approve and record').count()).toBe(0);
    expect(await panel(series, 'Versions').getByRole('listitem').count()).toBe(1);

    await approve(second, '2');
    await shows(panel(series, 'Versions').getByRole('button', { name: 'Version 2' }), '0.900000');
    // A tenth of the pool goes at 40: 6 points are lost from below, and 9 of the 90 left are the equity's.
    await shows(equity, '0.0000 – 10.0000');
    await shows(equity, '40.0000% lost');
    await shows(grid(books, 'Positions'), '9,000,000.00');
    expect(loads).toEqual([]);
  });

  test("until a name is picked, the guide shows no other name's progress", async () => {
    const page = await (await openConsole([DEFAULT])).tab('operator-1', '/commands/credit-event');
    const awaiting = grid(page, 'Awaiting an auction');
    const declared = page.getByRole('button', { name: 'Declare the event' });
    await awaiting.waitFor();
    expect(await declared.textContent()).toContain('Not yet recorded');
    await awaiting.getByText('bankruptcy').click();
    await shows(declared, 'bankruptcy, 2025-10-14');
  });

  test('the agenda leads to the auction of the tier that it names', async () => {
    const subFin = { family: 'iTraxx.SubFin', series: 44, date: '2025-09-22', size: 10, constituents: NAMES };
    const page = await (await openConsole([{ type: 'RollSeries', ...subFin }, DEFAULT])).tab('operator-1');
    await link(page.getByRole('row', { name: 'Alder (subordinated)' }), 'Set auction recovery').click();
    expect(await page.getByLabel('Tier', { exact: true }).inputValue()).toBe('subordinated');
    await fill(page, { 'Auction date': '2025-11-12', Recovery: '10' });
    await button(page, 'Preview').click();
    await button(page, 'Record').click();
    await shows(page.getByRole('list', { name: 'Steps' }), 'Final price 10%');
  });
});
