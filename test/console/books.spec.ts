import { until } from '@test/until';
import { button, describeInBrowser, fill, grid, link, panel, rowsOf, shows } from './browser';
import { openConsole, trade } from './small-ledger';

/** Each settles its upfront and 15 days of accrued on 2025-10-09, as T-1 does. */
const DEALT = [
  trade('N-1', { counterparty: 'Northgate', price: 101 }),
  trade('N-2', { counterparty: 'Northgate', price: 100.5, notional: 3_600_000, protection: 'sell' }),
  trade('S-1', { counterparty: 'Southquay', price: 102 }),
];
const PAYMENT = 'hedges with Northgate, USD on 2025-10-09';

async function confirm(page, amount) {
  await fill(page, { 'Net USD on the statement': amount });
  await button(page, 'Preview').click();
  await button(page, 'Record').click();
  await shows(page, 'Recorded:');
  await button(page, 'Close').click();
}

describeInBrowser('the books', () => {
  test('one payment is confirmed against its total and nothing else is, and then one flow of another', async () => {
    const { tab, api } = await openConsole(DEALT);
    const settled = async () => {
      const { rows } = await api('auditor-1').show({ view: 'cashflows', keys: { settled: true } });
      return rows.map(({ trade, kind, amount }) => `${trade} ${kind} ${amount}`).sort();
    };
    const northgate = [
      'N-1 accrued 20833.33',
      'N-1 upfront 100000.00',
      'N-2 accrued -7500.00',
      'N-2 upfront -18000.00',
    ];
    const page = await tab('operator-1', '/books/payments');
    await page.getByLabel(`Tick ${PAYMENT}`).check();
    await shows(page, 'Ticked: 95,333.33 USD in 4 flows');
    await button(page, 'Confirm as settled…').click();
    await fill(page, { 'Net USD on the statement': '95,333.00' });
    await shows(page, 'That is 0.33 below the 95,333.33 that is ticked.');
    expect(await button(page, 'Preview').isDisabled()).toBe(true);
    await confirm(page, '95,333.33');
    expect(await settled()).toEqual(northgate);
    await page.getByLabel(`Tick ${PAYMENT}`).waitFor({ state: 'detached' });

    await grid(page, 'Payments')
      .getByRole('row', { name: /Southquay 2025-10-09/ })
      .getByText('overdue')
      .click();
    expect(await rowsOf(page.getByRole('grid', { name: /^Flows of hedges with Southquay/ }))).toMatchObject([
      { Trade: 'S-1', Kind: 'upfront', Amount: '200,000.00' },
      { Trade: 'S-1', Kind: 'accrued', Amount: '20,833.33' },
    ]);
    await page.getByLabel('Tick the upfront of S-1').check();
    await button(page, 'Confirm as settled…').click();
    await confirm(page, '200000');
    expect(await settled()).toEqual([...northgate, 'S-1 upfront 200000.00']);

    // A payment that has changed since it was ticked is refused, whatever total is typed.
    await page.getByLabel('Tick hedges, USD on 2025-10-09').check();
    await button(page, 'Confirm as settled…').click();
    await api('operator-2').command(trade('T-2', { price: 103 }));
    await fill(page, { 'Net USD on the statement': '20,833.33' });
    await button(page, 'Preview').click();
    await shows(page.getByRole('alert'), /come to 341,?666\.66 USD/);
    expect(await button(page, 'Record').count()).toBe(0);
  });

  test('marks give their source and age, and P&L its totals and chart, with a missing mark never counted as zero', async () => {
    const { tab, url } = await openConsole([trade('F-1', { tenor: '5Y', book: 'carry' })]);
    const page = await tab('auditor-1', '/books/valuations?asOf=2025-10-20');
    expect(await rowsOf(grid(page, 'Marks'))).toMatchObject([
      { Trade: 'F-1', Source: 'quote', Age: '12 days stale' },
      { Trade: 'T-1', 'Mark to market': '', Age: 'no mark' },
    ]);
    await button(grid(page, 'Marks'), 'why').click();
    await shows(page.getByRole('dialog'), '30Y quote');

    // The price rose from 101 to 102 against a buyer of 10 million, who also owes a day of 500 bp.
    await page.goto(`${url}/books/pnl?asOf=2025-10-08`);
    expect(await rowsOf(grid(page, 'Totals by currency'))).toMatchObject([
      { Ccy: 'USD', Price: '−100,000.00', Carry: '−2,777.78', Total: '−101,388.89', 'No mark': '1' },
    ]);
    await button(page.getByRole('group', { name: 'Group by' }), 'Book').click();
    await grid(page, 'P&L by book').getByText('carry', { exact: true }).click();
    expect(await rowsOf(grid(page, 'P&L by trade'))).toMatchObject([{ Trade: 'F-1', Total: '−101,388.89' }]);
    await fill(page, { 'From the close of': '2025-10-06' });
    await shows(grid(page, 'Totals by currency'), '−202,777.78');
    await shows(panel(page, 'Day by day'), 'running total −202,777.78 USD');
    await page.getByRole('slider').press('ArrowLeft');
    await shows(panel(page, 'Day by day'), /2025-10-07 .* running total −101,388\.89 USD/);
  });

  test('Escape closes a row of a preview, and keeps the confirmation beneath it', async () => {
    const page = await (await openConsole(DEALT)).tab('operator-1', '/books/payments');
    await page.getByLabel(`Tick ${PAYMENT}`).check();
    await button(page, 'Confirm as settled…').click();
    await fill(page, { 'Net USD on the statement': '95,333.33' });
    await button(page, 'Preview').click();
    await button(page, 'Record').waitFor();
    await page.getByRole('dialog').getByRole('grid').last().press('Enter');
    const row = page.getByRole('dialog', { name: /^A row of/ });
    await row.waitFor();
    await page.keyboard.press('Escape');
    await row.waitFor({ state: 'detached' });
    expect(await page.getByLabel('Net USD on the statement').inputValue()).toBe('95,333.33');
  });

  test('a filter of P&L by trade leaves the totals whole, and a comparison of P&L keeps its first day', async () => {
    const { tab, url } = await openConsole([trade('F-1', { tenor: '5Y' })]);
    const page = await tab('auditor-1', '/books/pnl?asOf=2025-10-08&pnl.filter=F-1');
    await shows(page, '1 of 2 rows');
    expect(await rowsOf(grid(page, 'Totals by currency'))).toMatchObject([{ Ccy: 'USD', Total: '−101,388.89' }]);

    await page.goto(`${url}/views/pnl?from=2025-10-06`);
    await link(page, 'Compare two points in time').click();
    const { searchParams } = new URL(page.url());
    expect(Object.fromEntries(searchParams)).toEqual({ view: 'pnl', start: '2025-10-06' });
  });

  test('a trade is unwound, transferred and corrected from its page, which keeps its terms as dealt', async () => {
    const page = await (await openConsole(DEALT)).tab('operator-1', '/books/trade?trade=N-1');
    const act = async (action, fields) => {
      await action.click();
      await button(page, 'Preview').waitFor();
      await fill(page, fields);
      await button(page, 'Preview').click();
      await button(page, 'Record').click();
      await shows(page, 'Recorded:');
      await page.goBack();
    };
    const terms = panel(page, 'Terms as dealt');
    await act(link(page, 'Unwind'), { Date: '2025-10-07', Price: '101.5', Notional: '4000000' });
    await act(link(page, 'Transfer'), { Date: '2025-10-08', Book: 'legacy' });
    await act(link(terms, 'Correct'), { Price: '101.25', Reason: 'The ticket says so' });
    await shows(terms, '101.2500');
    expect(await terms.textContent()).toMatch(/Face10,000,000\.00 USD.*Bookhedges.*CounterpartyNorthgate/);
    await shows(page, '6,000,000.00 USD');
    await link(page, 'legacy').waitFor();
    await until(async () => (await rowsOf(grid(page, 'Since it was dealt'))).length === 2);
    expect(await rowsOf(grid(page, 'Since it was dealt'))).toMatchObject([
      { Kind: 'unwind', Notional: '4,000,000.00', 'Dealt at': '101.5000', Action: 'Correct' },
      { Kind: 'transfer', 'To book': 'legacy' },
    ]);
  });
});
