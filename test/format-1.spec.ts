// The files in fixtures/format-1 were written by the first release, and are never written again.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy } from '@rollbook/conventions';
import { scratchFolder } from '@test/cli';
import { fixing, openOffice } from '@test/office';

const HEAD = '297d84be799160fd448f4de9c307e3326f3b74c84bbdba7f42cca2c32552ce0b';

const fixture = (name) => join(__dirname, 'fixtures/format-1', name);
const linesOf = (name) => readFileSync(fixture(name), 'utf8').trim().split('\n');

function openFile() {
  const store = join(scratchFolder(), 'ledger.db');
  copyFileSync(fixture('ledger.sqlite'), store);
  return openOffice(store);
}

async function restoreExport() {
  const office = await openOffice();
  await office.backOffice.restore({ lines: linesOf('ledger.jsonl') });
  return office;
}

describe.each([
  ['a SQLite file', openFile],
  ['an export', restoreExport],
])('%s of format 1', (_, open) => {
  it('opens whole, and gives the figures that it gave then', async () => {
    const office = await open();
    expect(await office.verify({})).toMatchObject({ events: 100, head: HEAD });
    const figures = linesOf('figures.jsonl').map((line) => JSON.parse(line));
    for (const [view, expected] of groupBy(figures, (figure) => figure.view)) {
      const rows = await office.rows(view, expected[0].keys, { asOf: '2024-12-31' });
      expect(rows).toMatchObject(expected.map(({ row }) => row));
    }
  });

  it('still knows its command ids, and takes new events', async () => {
    const office = await open();
    const series = { family: 'iTraxx.Crossover', series: 42, tenor: '5Y' };
    const terms = { book: 'main', protection: 'buy', notional: 8e6, tradeDate: '2024-10-01', spreadBp: 312 };
    const retry = await office.issue({ type: 'BookTrade', trade: 'T-1', ...series, ...terms, commandId: 'ticket-1' });
    expect(retry.repeated).toBe(true);
    await office.issue(fixing('2025-01-02', 2.9));
    expect(await office.verify({ head: HEAD })).toMatchObject({ events: 101, givenHeadPosition: 100 });
  });
});
