import {
  auction,
  corrected,
  CROSSOVER,
  declare,
  ledgerWith,
  lines,
  NAMES,
  logPositionOfLast,
  trade,
  trigger,
} from '../testing/ledger';

const RESTRUCTURED = declare('Ash', '2019-03-01', 'restructuring');
const BUCKETS = auction('Ash', '2019-04-01', undefined, {
  buckets: [
    { through: '2024-06-20', recoveryPct: '90' },
    { through: '2029-06-20', recoveryPct: '50' },
  ],
});
const [BUYER, SELLER] = [trigger('2019-03-05'), trigger('2019-03-06', { party: 'seller' })];
const protection = (ledger) => lines(ledger.show('cashflows', { kind: 'protection' }), 'amount', 'settlementDate');

it.each([
  ["the buyer's", [BUYER], '72000.00'],
  ["the seller's", [SELLER], '360000.00'],
  ["the buyer's, then the seller's", [BUYER, SELLER], '72000.00'],
  ["the seller's, then the buyer's", [SELLER, BUYER], '72000.00'],
  ["the seller's, and the buyer's too late", [SELLER, trigger('2019-04-01')], '360000.00'],
])('takes its bucket by %s notice', (_, notices, amount) => {
  expect(protection(ledgerWith(CROSSOVER, trade(), RESTRUCTURED, notices, BUCKETS))).toEqual([`${amount} 2019-04-08`]);
});

it('corrects the party of a notice that is named', () => {
  const ledger = ledgerWith(CROSSOVER, trade(), RESTRUCTURED, BUYER, BUCKETS);
  ledger.when(corrected(SELLER, { supersedes: logPositionOfLast(ledger, 'RestructuringTriggered') }));
  expect(protection(ledger)).toEqual(['360000.00 2019-04-08']);
});

it("settles a spun-off name at its own tier's auction, on that auction's date", () => {
  const series = { ...CROSSOVER, constituents: [{ entity: 'Ash', tier: 'subordinated' }, ...NAMES.slice(1)] };
  const ledger = ledgerWith(series, trade(), RESTRUCTURED, trigger('2019-04-03'));
  ledger.when(auction('Ash', '2019-04-10', '20', { tier: 'subordinated', settlementDate: '2019-05-31' }));
  expect(protection(ledger)).toEqual(['576000.00 2019-05-31']);
  expect(lines(ledger.show('payments', { since: '2019-05-31', through: '2019-05-31' }), 'flows')).toEqual(['2']);
});

it('keeps a notice, and the names of settled flows, through a merge', () => {
  const ledger = ledgerWith(CROSSOVER, trade(), RESTRUCTURED, BUYER, BUCKETS, {
    type: 'ConfirmSettlement',
    through: '2019-04-30',
  });
  const before = lines(ledger.show('cashflows'), 'trade', 'flow', 'amount');
  ledger.given(
    { type: 'DefineEntity', entity: 'Rowan' },
    { type: 'MergeEntities', entity: 'Ash', into: 'Rowan', reason: 'One company' },
  );
  expect(lines(ledger.show('cashflows'), 'trade', 'flow', 'amount')).toEqual(before);
  expect(ledger.when({ ...BUYER, entity: 'Rowan' })).toEqual([]);
});
