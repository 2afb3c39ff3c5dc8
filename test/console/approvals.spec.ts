import { addDays } from '@rollbook/conventions';
import { button, describeInBrowser, grid, panel, shows } from './browser';
import { openConsole, SERIES } from './small-ledger';

const ROLL = { type: 'RollSeries', ...SERIES, series: 46, date: '2026-03-27', exclude: ['Elm'], include: ['Maple'] };
const FIXINGS = Array.from({ length: 110 }, (_, day) => ({
  type: 'RecordFixing',
  name: 'SOFR',
  date: addDays('2025-01-01', day),
  value: 4,
}));

describeInBrowser('approvals', () => {
  test('on a phone, the approver sees first what goes out and comes in, pages through it all, and approves', async () => {
    const { tab, api } = await openConsole([{ type: 'SetApprovalPolicy', commands: ['RollSeries'] }]);
    await api('operator-1').submit({ commands: [ROLL, ...FIXINGS].map((input) => ({ input })) });
    const page = await tab('operator-2', '/approvals');
    await page.setViewportSize({ width: 390, height: 800 });
    const spills = () =>
      page.locator('.page, .scroller').evaluateAll((all) => all.some((each) => each.scrollWidth > each.clientWidth));
    const waiting = grid(page, 'Approvals waiting').getByText('the roll of CDX.NA.HY 46');
    await waiting.waitFor();
    expect(await spills()).toBe(false);
    await waiting.click();

    await shows(page.getByRole('list', { name: 'Going out' }), 'Elm');
    await shows(page.getByRole('list', { name: 'Coming in' }), 'Maple');
    expect(await page.getByRole('region').first().getAttribute('aria-label')).toBe(
      'Changes at the roll of CDX.NA.HY 46',
    );

    const proposed = panel(page, 'What is proposed');
    const seen = [];
    for (const lastDay of ['2025-02-18', '2025-04-09', '2025-04-20']) {
      if (seen.length > 0) await button(proposed, 'Next').click();
      await shows(proposed, lastDay);
      seen.push(...(await proposed.locator('.gist').allTextContents()));
    }
    expect(seen.slice(1)).toEqual(FIXINGS.map(({ date }) => `SOFR · ${date} · 4`));
    expect(await button(proposed, 'Next').isDisabled()).toBe(true);
    await button(proposed, 'Events').click();
    await shows(grid(proposed, 'Events'), '2025-04-20');
    expect(await grid(proposed, 'Events').locator('tbody tr').count()).toBe(11);
    expect(await page.locator('.page').evaluate((each) => each.scrollWidth - each.clientWidth)).toBe(0);

    await button(page, 'Approve and record').click();
    await shows(page, 'Approved and recorded.');
    expect((await api('operator-1').show({ view: 'fixings', keys: { name: 'SOFR' } })).rows).toHaveLength(110);
  });
});
