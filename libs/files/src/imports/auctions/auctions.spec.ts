import { ledgerWith, lines, read, refusalOf, ROLLS } from '../../testing/importing';

const declare = (entity, kind = 'bankruptcy') => ({
  type: 'DeclareCreditEvent',
  entity,
  kind,
  determinationDate: '2024-04-10',
});
const auctions = (event, rows, options = {}) =>
  read(ledgerWith(ROLLS, event), 'auctions', lines('Name,Date,Type,Final Price', ...rows), options);

it.each([
  ['Acme Corp', 'CDS-Subordinate', ['subordinated']],
  ['Acme Corp', 'LCDS-LIEN2', ['second-lien']],
  ['Acme Corp', '1st-Lien', ['loan']],
  ['Acme Corp', 'CDS-SNR-or-SUB', ['senior', 'subordinated']],
  ['Acme Corp Subordinated', 'CDS', ['subordinated']],
  ['ACME CORP. (Bankruptcy)', '', ['senior']],
  ['Acme and Borealis', 'Acme-Corp-Senior', ['senior']],
])('takes %s, %s for the tiers %j', async (name, label, tiers) => {
  const { inputs } = await auctions(declare('Acme Corp'), [`${name},2024-05-06,${label},20`]);
  expect(inputs).toMatchObject(tiers.map((tier) => ({ entity: 'Acme Corp', tier, recoveryPct: '20' })));
});

it("takes the first auction after the credit event, and none of the entity's others", async () => {
  const rows = ['2015-05-06,,80', '2024-05-06,,20', '2024-11-06,,30', '2026-05-06,,40'].map(
    (row) => `Acme Corp,${row}`,
  );
  const { values, skips } = await auctions(declare('Acme Corp'), rows);
  expect(values).toEqual(['Acme Corp 2024-04-10 senior 2024-05-06 20']);
  expect(skips).toEqual(['2,5: No credit event awaits a price', '4: Another auction settles that credit event']);
});

it('never guesses at a name, but points to the likely row', async () => {
  const rows = ['Acme Ltd,2024-05-06,CDS,20'];
  const { inputs, notes } = await auctions(declare('Acme Corp'), rows);
  expect(inputs).toEqual([]);
  expect(notes).toEqual([
    'Acme Corp (bankruptcy, 2024-04-10) still awaits a price. If it is "Acme Ltd", say so with --map.',
  ]);
  expect((await auctions(declare('Acme Corp'), rows, { map: { 'Acme Ltd': 'Acme Corp' } })).inputs).toHaveLength(1);
});

it("does not take one bucket's price for every maturity", async () => {
  const rows = ['Acme Corp,2024-05-06,CDS,85', 'Acme Corp,2024-05-06,CDS-Bucket-1,95'];
  const { inputs, skips } = await auctions(declare('Acme Corp', 'restructuring'), rows);
  expect(inputs).toEqual([]);
  expect(skips).toEqual([expect.stringMatching(/^2,3: .*maturity buckets/)]);
});

it('asks whether 0.4 is a percentage or a fraction', async () => {
  const rows = ['Acme Corp,2024-05-06,CDS,0.4'];
  expect(await refusalOf(auctions(declare('Acme Corp'), rows))).toMatch(/^ambiguous-unit/);
  expect((await auctions(declare('Acme Corp'), rows, { unit: 'fraction' })).inputs).toMatchObject([
    { recoveryPct: '40' },
  ]);
});
