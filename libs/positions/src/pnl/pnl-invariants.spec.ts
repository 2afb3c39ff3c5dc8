import { addDays, WEEKDAYS } from '@rollbook/conventions';
import fc from 'fast-check';
import { correlation, nameQuote, volatility } from '../marks/testing/market';
import {
  auction,
  CROSSOVER,
  declare,
  exercise,
  ledgerWith,
  NAMES,
  option,
  quote,
  rate,
  trade,
  unwind,
} from '../testing/ledger';

const [BIRTH, END] = ['2018-09-20', '2022-06-30'];
const COLUMNS = ['price', 'carry', 'defaults', 'adjustments', 'total'];
const check = (property) => fc.assert(property, { seed: 16, numRuns: 30 });
const cents = (rows, column) => rows.reduce((sum, row) => sum + Math.round(row[column] * 100), 0);

/** Often on or beside a coupon date, the options' expiry or the 3Y maturity. */
const day = fc.oneof(
  fc.nat(1100).map((days) => addDays('2018-10-01', days)),
  fc
    .tuple(fc.constantFrom('2019-03-20', '2019-05-15', '2019-06-20', '2021-12-20'), fc.integer({ min: -3, max: 3 }))
    .map(([date, days]) => addDays(date, days)),
);
const dealingDay = day.map((date) => (date < '2021-12-17' ? WEEKDAYS.following(date) : '2021-12-17'));

const life = fc.record({
  events: fc.array(fc.tuple(dealingDay, fc.nat(30), fc.constantFrom('bankruptcy', 'restructuring')), { maxLength: 3 }),
  days: fc.tuple(dealingDay, dealingDay).map((dates) => dates.sort()),
  accrual: fc.constantFrom('inclusive', 'exclusive'),
  tranche: fc.constantFrom('0-10', '10-20', '35-100'),
  isExercised: fc.boolean(),
});

/** An index trade, a tranche and an option on the 3Y, with a market that marks all of them on every day. */
function ledgerOf({ events, days: [tradeDate, laterDay], accrual, tranche, isExercised }) {
  const tenor = '3Y';
  const terms = { tenor, tradeDate, accrual, notional: '7654321.09', price: '97.125' };
  return ledgerWith(
    CROSSOVER,
    rate(BIRTH),
    [
      quote(BIRTH, { spreadBp: 350 }),
      correlation(BIRTH, 10, 40),
      volatility(BIRTH, 8),
      ...NAMES.slice(0, 3).map((name) => nameQuote(name, BIRTH, 900)),
    ].map((input) => ({ ...input, tenor })),
    events.flatMap(([date, wait, kind], at) => [
      declare(NAMES[at], date, kind),
      auction(NAMES[at], addDays(date, wait), '62.5'),
    ]),
    trade(terms),
    trade({ ...terms, trade: 'V', tranche, protection: 'sell' }),
    unwind(laterDay, { notional: '1234567', price: '101.5' }),
    { type: 'TransferTrade', trade: 'T', date: laterDay, book: 'wings' },
    option({ tenor }),
    isExercised ? exercise() : [],
  );
}

it('adds two adjoining periods up to the whole, and the books up to the trades', () => {
  check(
    fc.property(life, fc.tuple(day, day, day), (terms, closes) => {
      const [ledger, [first, middle, last]] = [ledgerOf(terms), closes.sort()];
      const over = (from, asOf, by) => ledger.show('pnl', { from, by }, asOf);
      const [whole, byBook] = [over(first, last), over(first, last, 'book')];
      const parts = [...over(first, middle), ...over(middle, last)];
      expect(cents([...whole, ...parts, ...byBook], 'missing')).toBe(0);
      for (const column of COLUMNS) {
        expect(cents(byBook, column)).toBe(cents(whole, column));
        for (const { trade: id } of [...whole, ...parts]) {
          const own = (rows) => rows.filter((row) => row.trade === id);
          expect(cents(own(parts), column)).toBe(cents(own(whole), column));
        }
      }
    }),
  );
});

it("makes each position's P&L over its life the sum of its flows", () => {
  check(
    fc.property(life, (terms) => {
      const ledger = ledgerOf(terms);
      const [rows, flows] = [ledger.show('pnl', { from: BIRTH }, END), ledger.show('cashflows', {}, END)];
      expect(new Set(rows.map((row) => row.trade))).toEqual(new Set(flows.map((flow) => flow.trade)));
      for (const row of rows) {
        expect(cents([row], 'total')).toBe(
          cents(
            flows.filter((flow) => flow.trade === row.trade),
            'amount',
          ),
        );
      }
    }),
  );
});

it('gives a plain holding the same carry on every calendar day', () => {
  const ledger = ledgerWith(CROSSOVER, trade({ tenor: '3Y', tradeDate: '2018-09-28' }));
  check(
    fc.property(day, (date) => {
      const carry = cents(ledger.show('pnl', { from: addDays(date, -1) }, date), 'carry');
      expect(carry).toBe(date <= '2021-12-20' ? -100_000 : 0);
    }),
  );
});
