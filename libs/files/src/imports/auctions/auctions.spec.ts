import { declare } from '@test/commands';
import { ledgerWith, lines, read, refusalOf, ROLLS } from '../../testing/importing';

const BANKRUPTCY = declare('Acme Corp', '2024-04-10');
const RESTRUCTURING = declare('Acme Corp', '2024-04-10', 'restructuring');
const auctions = (event, rows, options = {}) =>
  read(ledgerWith(ROLLS, event), 'auctions', lines('Name,Date,Type,Final Price', ...rows), options);

it.each([
  ['Acme Corp', 'CDS-Subordinate', ['subordinated']],
  ['Acme Corp', 'LCDS-LIEN2', ['second-lien']],
  ['Acme Corp', '1st-Lien', ['loan']],
  ['Acme Corp', 'CDS-SNR-or-SUB', ['senior', 'subordinated']],
  ['Acme Corp Subordinated', 'CDS', ['subordinated']],
  ['ACME CORP. (Bankruptcy)', '', ['senior']],
  ['Acme Corp (Subordinated)', '', ['subordinated']],
  ['Acme Corp (formerly Acme Loans)', '', ['senior']],
  ['Acme and Borealis', 'Acme-Corp-Senior', ['senior']],
])('takes %s, %s for the tiers %j', async (name, label, tiers) => {
  const { inputs } = await auctions(BANKRUPTCY, [`${name},2024-05-06,${label},20`]);
  expect(inputs).toMatchObject(tiers.map((tier) => ({ entity: 'Acme Corp', tier, recoveryPct: '20' })));
});

it("takes the first auction after the credit event, and none of the entity's others", async () => {
  const rows = ['2015-05-06,,80', '2024-05-06,,20', '2024-11-06,,30', '2026-05-06,,40'].map(
    (row) => `Acme Corp,${row}`,
  );
  const { values, skips } = await auctions(BANKRUPTCY, rows);
  expect(values).toEqual(['Acme Corp 2024-04-10 senior 2024-05-06 20']);
  expect(skips).toEqual(['2,5: No credit event awaits a price', '4: Another auction settles that credit event']);
});

it('never guesses at a name, but points to the likely row', async () => {
  const rows = ['Acme Ltd,2024-05-06,CDS,20'];
  expect(await refusalOf(auctions(BANKRUPTCY, rows))).toMatch(
    /^nothing-read: .*Acme Corp .* still awaits a price. If it is "Acme Ltd", say so with --map/s,
  );
  expect((await auctions(BANKRUPTCY, rows, { map: { 'Acme Ltd': 'Acme Corp' } })).inputs).toHaveLength(1);
});

it.each([
  ['Acme Corp', 'CDS-Bucket-1'],
  ['Acme Corp - Bucket 1', 'CDS'],
  ['Acme Corp (Bucket 1)', ''],
])("does not take one bucket's price for every maturity, from %s, %s", async (name, label) => {
  const rows = ['Acme Corp,2024-05-06,CDS,85', `${name},2024-05-06,${label},95`];
  expect(await refusalOf(auctions(RESTRUCTURING, rows))).toMatch(/^nothing-read: .*lines 2, 3.*maturity buckets/s);
});

it('asks whether 0.4 is a percentage or a fraction', async () => {
  const rows = ['Acme Corp,2024-05-06,CDS,0.4'];
  expect(await refusalOf(auctions(BANKRUPTCY, rows))).toMatch(/^ambiguous-unit/);
  expect((await auctions(BANKRUPTCY, rows, { unit: 'fraction' })).inputs).toMatchObject([{ recoveryPct: '40' }]);
});
