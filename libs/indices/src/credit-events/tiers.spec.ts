import { auction, declare, ledgerWith, pick, roll } from '../testing/commands';

const key = { family: 'CDX.NA.HY', series: 43 };
const series = roll(key.family, key.series, '2024-09-27', ['Acme', { entity: 'Borealis', tier: 'secured' }]);

test("a name waits for the auction of its own tier, and leaves at that tier's price", () => {
  const ledger = ledgerWith(series, declare('Borealis', '2024-11-12'), auction('Borealis', '2024-12-10', 30));
  expect(ledger.warnings).toEqual([expect.stringContaining('The tier awaited is secured')]);
  expect(pick(ledger.agenda('2024-12-31'), 'subject')).toEqual([['Borealis (secured)']]);
  expect(ledger.refusal(roll(key.family, 44, '2025-03-27', undefined, { include: [] })).code).toBe('awaiting-auction');
  ledger.given(auction('Borealis', '2024-12-12', 80, { tier: 'secured' }));
  expect(ledger.show('versions', key)[1]).toMatchObject({ effectiveDate: '2024-12-13', recoveryPct: '80' });
});

test('a credit event of other tiers finds nothing exposed', () => {
  const senior = declare('Borealis', '2024-11-12', 'bankruptcy', { tiers: ['senior'] });
  expect(ledgerWith(series).refusal(senior)).toMatchObject({ code: 'nothing-exposed', field: 'tiers' });
});

test('a new successor takes the tier into later series, and one already present keeps its own', () => {
  const succession = {
    type: 'RecordSuccession',
    entity: 'Borealis',
    successors: ['Acme', 'Zenith'],
    date: '2025-01-06',
  };
  const ledger = ledgerWith(series, succession, roll(key.family, 44, '2025-03-27', undefined, { include: [] }));
  expect(pick(ledger.show('annex', { ...key, series: 44 }), 'entity', 'tier')).toEqual([
    ['Acme', 'senior'],
    ['Zenith', 'secured'],
  ]);
});

test('an auction price that looks like a fraction gets a warning', () => {
  const warnings = (price) =>
    ledgerWith(series, declare('Acme', '2024-11-12'), auction('Acme', '2024-12-10', price)).warnings;
  expect([0, 0.4, 1, 1.5].map((price) => warnings(price).length)).toEqual([0, 1, 1, 0]);
});
