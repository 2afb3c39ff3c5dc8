import { readFileSync } from 'node:fs';
import { button, describeInBrowser, download, drop, fill, grid, panel, rowsOf, shows } from './browser';
import { openConsole, trade } from './small-ledger';

const STATEMENT = 'Trade ID,Side,Notional\nT-1,Buy,"10,500,000"\nT-9,Buy,10mm\n';

describeInBrowser('reconciling', () => {
  test('an auditor sees the breaks of a statement, downloads them, and sees a mended one go', async () => {
    const { tab, api } = await openConsole([trade('T-2', { book: 'other' })]);
    const page = await tab('auditor-1', '/books/reconcile');
    await drop(page, 'statement.csv', STATEMENT);
    expect(await rowsOf(grid(page, 'Breaks'))).toMatchObject([
      { Break: 'Differs', About: 'T-1', 'In the ledger': '10,000,000.00', 'In the file': '10,500,000' },
      { Break: 'Only in the ledger', About: 'T-2' },
      { Break: 'Only in the file', About: 'T-9' },
    ]);

    await fill(page, { Book: 'hedges' });
    await button(page, 'Reconcile').click();
    await shows(panel(page, 'Breaks'), '2 rows');
    const { path } = await download(page, 'Download the breaks as CSV');
    expect(readFileSync(path, 'utf8')).toMatch(/headHash\r?\ndiffers,T-1,notional,.*,[\da-f]{64}\r?\nonly-theirs,T-9/);

    await api('operator-1').command(trade('T-9'));
    await shows(panel(page, 'Breaks'), /^1 row$/);
  });

  test('a bad row is named, and no breaks are shown', async () => {
    const page = await (await openConsole()).tab('operator-1', '/books/reconcile');
    await drop(page, 'statement.csv', STATEMENT.replace('10mm', 'ten'));
    await shows(panel(page, 'Breaks').getByRole('alert'), 'Line 3');
    expect(await grid(page, 'Breaks').count()).toBe(0);
  });
});
