import { ledgerWith, lines, read, refusalOf } from '../../testing/importing';

const fixings = (options, ...rows) => read(ledgerWith(), 'fixings', lines(...rows), options);

it('picks the rate from beside its volume', async () => {
  expect((await fixings({}, 'Date;TT;EONIA', '30-9-2019;1686;-0.400')).values).toEqual(['EONIA 2019-09-30 -0.4']);
});

it('reads a table that names the fixing in each row', async () => {
  const rows = ['name,date,value', 'SOFR,2024-04-02,5.25', 'SONIA,2024-04-02,5.125'];
  expect((await fixings({}, ...rows)).values).toEqual(['SOFR 2024-04-02 5.25', 'SONIA 2024-04-02 5.125']);
  expect((await fixings({ name: 'sofr' }, ...rows)).skips).toEqual(['3: Not SOFR']);
});

it('maps headings to names', async () => {
  const { values } = await fixings(
    { map: { 'BPSW5 Curncy': 'GBP.SWAP.5Y' } },
    'Date,BPSW4 Curncy,BPSW5  Curncy',
    '2024-04-02,4.1,4',
  );
  expect(values).toEqual(['GBP.SWAP.5Y 2024-04-02 4']);
});

it('asks for the column or the name that the file leaves open', async () => {
  const rows = ['Date,Alpha,Beta', '2024-04-02,1,2'];
  expect(await refusalOf(fixings({ name: 'ESTR' }, ...rows))).toMatch(/^ambiguous-column: .*"Alpha" and "Beta"/);
  expect(await refusalOf(fixings({ column: 'beta' }, ...rows))).toMatch(/column "Beta"\. Give --name/);
  expect(await refusalOf(fixings({ column: 'Alfa' }, ...rows))).toMatch(/^unknown-column: .*Did you mean Alpha/);
});

it('refuses a rate that looks like basis points, and notes one that looks like a fraction', async () => {
  const rows = ['Date,ESTR', '2024-04-02,39'];
  expect(await refusalOf(fixings({}, ...rows))).toMatch(/^ambiguous-unit: .*--unit bp/);
  expect((await fixings({ unit: 'bp' }, ...rows)).values).toEqual(['ESTR 2024-04-02 0.39']);
  expect((await fixings({}, 'Date,ESTR', '2024-04-02,0.039')).notes).toEqual([
    expect.stringContaining('--unit fraction'),
  ]);
});

it.each(['Euro', 'SEK', 'Forint'])('never takes a rate in %s for a dollar one', async (currency) => {
  const file = lines('Date,Rate,Currency', '2024-04-15,4.4,US Dollar', `2024-04-16,2.9,${currency}`);
  const { values, skips } = await read(ledgerWith(), 'fixings', file, { name: 'USD.SWAP.5Y' });
  expect([values, skips]).toEqual([['USD.SWAP.5Y 2024-04-15 4.4'], [expect.stringMatching(/^3: In .*, unlike USD/)]]);
});

it.each([
  ['EURUSD', 'Pair', 'EUR/USD', 'GBP/USD'],
  ['EURUSD', 'From,To', 'EUR,USD', 'USD,EUR'],
  ['SOFR', 'Basis', 'Close', 'Monthly average'],
])('for %s, under %s takes %s and skips %s', async (name, headings, ours, other) => {
  const file = lines(`Date,Rate,${headings}`, `2024-04-15,1.06,${ours}`, `2024-04-16,1.24,${other}`);
  const { values, skipped } = await read(ledgerWith(), 'fixings', file, { name });
  expect([values, skipped]).toMatchObject([[`${name} 2024-04-15 1.06`], [{ lines: [3] }]]);
});

it('takes monthly values of FEDFUNDS for daily fixings only when it is named', async () => {
  const rows = ['DATE,FEDFUNDS', '2024-02-01,5.31', '2024-03-01,5.32', '2024-04-01,5.33'];
  expect(await refusalOf(fixings({}, ...rows))).toMatch(/may be monthly averages.*give --name/);
  expect((await fixings({ name: 'FEDFUNDS' }, ...rows)).values).toHaveLength(3);
});
