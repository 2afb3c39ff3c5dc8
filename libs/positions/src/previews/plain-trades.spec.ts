import { addDays } from '@rollbook/conventions';
import fc from 'fast-check';
import {
  auction,
  confirm,
  corrected,
  CROSSOVER,
  declare,
  defaults,
  ledgerWith,
  option,
  pollOut,
  trade,
  unwind,
} from '../testing/ledger';
import { booksEffects } from './effects';
import { PlainTrades } from './plain-trades';

/** Often beside a coupon date or the 3Y maturity. */
const day = fc
  .tuple(fc.constantFrom('2018-11-01', '2019-03-20', '2019-06-20', '2021-12-16'), fc.integer({ min: -3, max: 3 }))
  .map(([date, days]) => addDays(date, days));

const deal = fc.record({
  terms: fc.record({
    book: fc.constantFrom('main', 'other'),
    protection: fc.constantFrom('buy', 'sell'),
    notional: fc.constantFrom('0.04', '3', '1234567.89'),
    tradeDate: day,
    tenor: fc.constantFrom('3Y', '5Y'),
    tranche: fc.constantFrom(undefined, undefined, '0-10', '10-20', '35-100'),
    couponBp: fc.constantFrom(undefined, '0'),
    accrual: fc.constantFrom('inclusive', 'exclusive'),
  }),
  then: fc.constantFrom('runs', 'runs', 'is unwound', 'is settled'),
  on: day,
});

function dealCommands({ terms, then, on }, index) {
  const id = { trade: `T${index}` };
  const date = on > terms.tradeDate ? on : terms.tradeDate;
  const later = { 'is unwound': [unwind(date, { ...id, notional: '0.01' })], 'is settled': [confirm(date, id)] };
  return [trade({ ...terms, ...id }), ...(later[then] ?? [])];
}

const change = fc
  .tuple(day, fc.nat(3), fc.constantFrom('25', '60.125', '100'))
  .chain(([date, wait, recovery]) =>
    fc.constantFrom(
      defaults('Birch', date, addDays(date, wait), recovery),
      [declare('Birch', date), { type: 'RecordNoAuction', entity: 'Birch', date, trancheRecoveryPct: recovery }],
      [declare('Birch', date, 'restructuring')],
      [corrected(auction('Ash', addDays('2019-03-18', wait), recovery))],
      [corrected(CROSSOVER, { couponBp: '100' })],
      pollOut('Birch', '2019-03-21'),
    ),
  );

it('gives the same totals and counts whether trades are compared in full or counted by their face', () => {
  const summary = ({ title, view, changes, total }) => ({ title, total, totals: view ? undefined : changes });
  let shortCuts = 0;
  const property = fc.property(
    fc.array(deal, { minLength: 8, maxLength: 12 }),
    change,
    day,
    fc.constantFrom(0, 0, 5),
    (deals, commands, today, mostShown) => {
      const ledger = ledgerWith(
        CROSSOVER,
        defaults('Ash', '2019-03-08', '2019-03-19'),
        option(),
        deals.flatMap(dealCommands),
      );
      const before = ledger.facts;
      const after = ledger.given(commands).facts;
      const preview = { before, after, changes: after.changesFrom(before), today };
      const plain = jest.spyOn(PlainTrades.prototype, 'of');
      const counted = booksEffects(preview, mostShown).map(summary);
      shortCuts += plain.mock.results.filter(({ value }) => value).length;
      plain.mockReturnValue(undefined);
      const compared = booksEffects(preview).map(summary);
      plain.mockRestore();
      expect(counted).toEqual(compared);
    },
  );
  fc.assert(property, { seed: 12, numRuns: 100 });
  expect(shortCuts).toBeGreaterThan(200);
});
