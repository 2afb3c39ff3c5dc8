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
