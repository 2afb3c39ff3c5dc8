import { readFileSync } from 'node:fs';
import { addDays } from '@rollbook/conventions';
import { until } from '@test/until';
import { button, describeInBrowser, download, fill, grid, link, panel, rowsOf, shows } from './browser';
import { openConsole, SERIES_PAGE } from './small-ledger';

/** With the three of the small ledger, 100,000 fixings. */
const FIXINGS = Array.from({ length: 99_997 }, (_, index) => ({
  type: 'RecordFixing',
  name: `EUR.SWAP.${1 + (index % 20)}Y`,
  date: addDays('2010-01-01', Math.floor(index / 20)),
  value: ((index + 1) / 100_000).toFixed(5),
}));

describeInBrowser('tables', () => {
  test('of 100,000 rows only a few are drawn, and all can be reached, sorted and filtered', async () => {
    const page = await (await openConsole(FIXINGS)).tab('auditor-1', '/views/fixings');
    const table = grid(page, 'Fixings');
    await shows(page, '100,000 rows');
    await button(table, 'Value').click();
    await until(async () => (await rowsOf(table))[0]?.Value === '0.00001');
    await table.press('End');
    await shows(table, '0.99997');
    const drawn = await rowsOf(table);
    expect(drawn.length).toBeLessThan(80);
    expect(drawn.slice(-4).map((row) => row.Value)).toEqual(['0.99997', '3.50000', '3.50000', '3.50000']);

    await fill(page, { 'Filter Fixings': 'swap.7y 2010-01-0' });
    await shows(page, '9 of 100,000 rows');
    await page.reload();
    await shows(page, '9 of 100,000 rows');
    expect((await rowsOf(table))[0]).toMatchObject({ Name: 'EUR.SWAP.7Y', Date: '2010-01-01', Value: '0.00007' });

    await link(page, 'Audit').click();
    await shows(panel(page, 'Events'), 'There are earlier events than these 1,000.');
    const [{ Event: last }] = await rowsOf(grid(page, 'Events'));
    await button(page, 'Earlier').click();
    await link(page, String(last - 1000)).waitFor();

    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    expect(await grid(page, 'Events').locator('tbody tr').count()).toBe(1000);
  }, 300_000);

  test('missing inputs are a chip that opens their list, and Enter opens a row that has no page', async () => {
    const page = await (await openConsole()).tab('operator-1', '/views/benchmarks');
    await button(page, '2 inputs missing').click();
    const list = page.getByRole('dialog', { name: 'Missing inputs' });
    expect(await list.getByRole('link').allTextContents()).toEqual(
      expect.arrayContaining(['Record quote', 'Record fixing']),
    );
    await button(list, 'Close').click();
    await page.goto(new URL('/views/families', page.url()).href);
    await grid(page, 'Families').press('Enter');
    await shows(page.getByRole('dialog', { name: 'A row of Families' }), 'Currency');
  });

  test("Jump to leads from a name to that name's page", async () => {
    const page = await (await openConsole()).tab('auditor-1', '/books');
    await grid(page, 'Positions').waitFor();
    await page.keyboard.press('Control+k');
    await page.keyboard.type('juniper');
    await page.getByRole('option', { name: /^Juniper/ }).click();
    await page.getByRole('heading', { name: 'Juniper', level: 1 }).waitFor();
    expect(new URL(page.url()).pathname).toBe('/indices/name');
  });

  test('the annex is downloaded', async () => {
    const page = await (await openConsole()).tab('consumer-1', SERIES_PAGE);
    const file = await download(page, 'Download annex as CSV');
    expect(file.name).toMatch(/^annex_CDX\.NA\.HY_45_1-[\d-]+-event-\d+\.csv$/);
    expect(readFileSync(file.path, 'utf8')).toContain('CDX.NA.HY,45,1,2025-09-29,Alder');
  });
});
