import { daysBetween } from '@rollbook/conventions';
import { valueAtSpread } from '@rollbook/pricing';
import {
  auction,
  B,
  datesWhere,
  declare,
  define,
  EUROPE,
  eurusdOn,
  fixings,
  IG,
  ledgerWith,
  levelOn,
  market,
  positivePoll,
  quote,
  quotes,
  roll,
  singleName,
  spreadOn,
  term,
} from '../testing/market';

const MATURITIES = { 1: { '5Y': '2028-06-20', '10Y': '2033-06-20' }, 2: { '5Y': '2028-12-20', '10Y': '2033-12-20' } };
const [BID_OFFER, ROLL_DISCOUNT] = [
  { '5Y': 0.007, '10Y': 0.008 },
  { '5Y': 0.25, '10Y': 0.33 },
];
const LEGS = [EUROPE, IG].flatMap((family) => [
  [family, '5Y', 1],
  [family, '10Y', -1],
]);

const fx = (family, date) => (family === IG ? 1 / eurusdOn(date) : 1);
function priced(family, series, tenor, date, spreadBp = spreadOn(series, tenor, date)) {
  const discount = Math.log(family === IG ? 1.035 : 1.025);
  const value = valueAtSpread(
    { tradeDate: date, maturity: MATURITIES[series][tenor], couponBp: 100, recovery: 0.4, discount },
    spreadBp,
  );
  const lastCoupon = ['2023-03-20', '2023-06-20', '2023-09-20'].findLast((each) => each <= date);
  const pv = -value.cleanUpfront + (0.01 * (daysBetween(lastCoupon, date) + 1)) / 360;
  return { pv, dv01: value.spreadDv01, spreadTimesDv01: spreadBp * value.spreadDv01, price: value.cleanPrice };
}
const target = (family, series, tenor, date, level) =>
  (1.5 * level * priced(family, series, '10Y', date).dv01) /
  priced(family, series, tenor, date).dv01 /
  fx(family, date);
const held = (ledger, date, family, tenor, series = 1) =>
  Number(
    ledger
      .show('portfolio', B, date)
      .find((row) => row.family === family && row.tenor === tenor && row.series === series)?.notional ?? 0,
  );

describe('the steepener and the flattener', () => {
  it.each([
    ['steepener', 1],
    ['flattener', -1],
  ])('the %s opens DV01-neutral, then earns its legs in euros and cash less a spread', (method, direction) => {
    // New York was closed on Monday 19 June, and the coupon fell on the 20th.
    const [from, to] = ['2023-06-16', '2023-06-20'];
    const ledger = ledgerWith(market(from, to), define(method, from));
    let change = (100 * (0.02 - 0.0007) * 4) / 360;
    for (const [family, tenor, side] of LEGS) {
      const notional = target(family, 1, tenor, from, 100);
      expect(held(ledger, to, family, tenor)).toBeCloseTo(notional, 5);
      const [was, now] = [from, to].map((date) => priced(family, 1, tenor, date).pv);
      change += direction * side * notional * (fx(family, to) * (now + 0.92 / 360) - fx(family, from) * was);
    }
    expect(ledger.show('levels', B).map(({ date }) => date)).toEqual([from, to]);
    expect(levelOn(ledger, to)).toBeCloseTo(100 + change, 8);
  });

  it('takes the spread off cash by the day before', () => {
    const days = ['2021-03-31', '2021-06-16'];
    const inputs = [EUROPE, IG].flatMap((family) => [roll(family, 1, '2021-03-22'), ...quotes(family, 1, ...days)]);
    const ledger = ledgerWith(inputs, fixings(...days), define('steepener', days[0]));
    const ratePct = (date, count) => (term(ledger, date, 'cash') * 36_000) / count;
    expect([
      ratePct('2021-04-01', 1),
      ratePct('2021-04-06', 5),
      ratePct('2021-06-15', 1),
      ratePct('2021-06-16', 1),
    ]).toEqual([1, 0.85, 0.85, 1.93].map((rate) => expect.closeTo(rate, 8)));
  });

  it("rebalances on a month's first benchmark day by the day before's values, for half the bid-offer", () => {
    const [eve, day] = ['2023-04-28', '2023-05-02'];
    const ledger = ledgerWith(market('2023-04-25', '2023-05-04'), define('steepener', '2023-04-25'));
    const level = levelOn(ledger, eve);
    for (const [family, tenor] of LEGS) {
      const notional = target(family, 1, tenor, eve, level);
      const traded = Math.abs(notional - held(ledger, eve, family, tenor));
      const cost = (traded * fx(family, day) * BID_OFFER[tenor] * priced(family, 1, tenor, day).spreadTimesDv01) / 2;
      expect(held(ledger, day, family, tenor)).toBeCloseTo(notional, 5);
      expect(term(ledger, day, 'trading cost', `${family} ${tenor}`) * level).toBeCloseTo(-cost, 9);
    }
    expect(datesWhere(ledger, 'rebalance')).toEqual([day]);
  });

  it('values a price as it does its spread', () => {
    const ledger = ledgerWith(market('2023-04-28', '2023-05-03'), define('steepener', '2023-04-28'));
    const bySpread = levelOn(ledger, '2023-05-03');
    for (const date of ['2023-04-28', '2023-05-02']) {
      ledger.given(
        quote(IG, 1, '5Y', date, undefined, {
          price: priced(IG, 1, '5Y', date).price.toFixed(12),
          reason: 'As a price',
        }),
      );
    }
    expect(levelOn(ledger, '2023-05-03')).toBeCloseTo(bySpread, 8);
  });
});

describe("the steepener's roll", () => {
  const rolled = (igRoll, baseDate = '2023-09-18') =>
    ledgerWith(
      market('2023-09-18', '2023-10-13'),
      roll(EUROPE, 2, '2023-09-20'),
      roll(IG, 2, igRoll),
      quotes(EUROPE, 2, '2023-09-20', '2023-10-13'),
      quotes(IG, 2, igRoll, '2023-10-13'),
      define('steepener', baseDate),
    );
  const tradedOn = (ledger, family) => [
    ...new Set(
      ledger
        .show('rebalances', B)
        .flatMap((row) => (row.family === family && Number(row.trade) !== 0 && row.kind !== 'opening' ? row.date : [])),
    ),
  ];

  it('moves a third a day from the second day, each series at its own weights, with no rebalance cost', () => {
    const ledger = rolled('2023-09-20');
    const days = ['2023-09-20', '2023-09-21', '2023-09-22', '2023-09-25'];
    for (const step of [1, 2, 3]) {
      const [eve, day] = [days[step - 1], days[step]];
      const level = levelOn(ledger, eve);
      for (const [family, tenor] of LEGS) {
        expect(held(ledger, day, family, tenor, 1)).toBeCloseTo(
          ((3 - step) / 3) * target(family, 1, tenor, eve, level),
          5,
        );
        expect(held(ledger, day, family, tenor, 2)).toBeCloseTo((step / 3) * target(family, 2, tenor, eve, level), 5);
        const face = held(ledger, eve, family, tenor, 1) + held(ledger, eve, family, tenor, 2);
        const both = priced(family, 1, tenor, day).spreadTimesDv01 + priced(family, 2, tenor, day).spreadTimesDv01;
        const cost = (face * fx(family, day) * BID_OFFER[tenor] * ROLL_DISCOUNT[tenor] * both) / 6;
        expect(term(ledger, day, 'trading cost', `${family} ${tenor}`) * level).toBeCloseTo(-cost, 9);
      }
    }
    expect(ledger.show('portfolio', B, days[3])).toHaveLength(4);
  });

  it.each([
    ['on time', '2023-09-20', ['09-21', '09-22', '09-25']],
    ['under way in October', '2023-09-28', ['09-29', '10-02', '10-03']],
    ["starting on October's first day", '2023-09-29', ['10-02', '10-03', '10-04']],
    ["of a series born on October's first day", '2023-10-02', ['10-02', '10-03', '10-04', '10-05']],
    ['later, across a New York holiday', '2023-10-05', ['10-02', '10-06', '10-10', '10-11']],
  ])("replaces October's rebalance family by family, for a roll %s", (_case, igRoll, days) => {
    const ledger = rolled(igRoll);
    expect(tradedOn(ledger, IG)).toEqual(days.map((day) => `2023-${day}`));
    expect(tradedOn(ledger, EUROPE)).toEqual(['2023-09-21', '2023-09-22', '2023-09-25']);
  });

  it('neither rolls nor rebalances in October where it began in the new series', () => {
    const ledger = rolled('2023-09-20', '2023-09-20');
    expect([...tradedOn(ledger, EUROPE), ...tradedOn(ledger, IG)]).toEqual([]);
    expect(ledger.show('portfolio', B).map(({ series }) => series)).toEqual([2, 2, 2, 2]);
  });
});

describe('credit events in the steepener', () => {
  const base = [...market('2023-06-26', '2023-07-05'), define('steepener', '2023-06-26')];

  it('charges each leg the loss in euros, and keeps the factor in its value and its costs', () => {
    const ledger = ledgerWith(base, declare('Oak', '2023-06-27'), auction('Oak', '2023-06-28', 20));
    const [eve, day] = ['2023-06-28', '2023-06-29'];
    const face = held(ledger, eve, IG, '10Y');
    const loss = 0.25 * (0.8 - (0.01 * 7) / 360);
    const change = 0.75 * priced(IG, 1, '10Y', day).pv - priced(IG, 1, '10Y', eve).pv;
    const points = (name) => term(ledger, day, name, `${IG} 1 10Y`) * levelOn(ledger, eve);
    expect(points('credit event cost')).toBeCloseTo(face * fx(IG, day) * loss, 8);
    expect(points('price change')).toBeCloseTo(-face * fx(IG, day) * change, 8);

    const traded = Math.abs(held(ledger, '2023-07-03', IG, '10Y') - face);
    const cost = traded * fx(IG, '2023-07-03') * 0.004 * 0.75 * priced(IG, 1, '10Y', '2023-07-03').spreadTimesDv01;
    expect(term(ledger, '2023-07-03', 'trading cost', `${IG} 10Y`) * levelOn(ledger, '2023-06-30')).toBeCloseTo(
      -cost,
      9,
    );
  });

  it("prices a restructured name by tenor, with the half-spread on the seller's side as the guide has it", () => {
    const day = '2023-06-29';
    const ledger = ledgerWith(
      base,
      declare('Elm', '2023-06-28', 'restructuring'),
      singleName('Elm', '5Y', day, 700),
      singleName('Elm', '10Y', day, 800),
    );
    for (const [tenor, spreadBp, side] of [
      ['5Y', 700, 1],
      ['10Y', 800, -1],
    ]) {
      const { pv, spreadTimesDv01 } = priced(EUROPE, 1, tenor, day, spreadBp);
      expect(
        term(ledger, day, 'credit event cost', `${EUROPE} 1 ${tenor}`) * levelOn(ledger, '2023-06-28'),
      ).toBeCloseTo(side * held(ledger, day, EUROPE, tenor) * 0.25 * (pv - 0.05 * spreadTimesDv01), 7);
    }
  });

  it('is not moved by a poll: the name leaves at its auction', () => {
    const events = [declare('Elm', '2023-06-28'), auction('Elm', '2023-06-30', 20)];
    const inputs = base.filter(
      ({ family, date, type }) => type !== 'RecordQuote' || family !== EUROPE || date > '2023-06-30',
    );
    const fullVersion = quotes(EUROPE, 1, '2023-06-26', '2023-06-30', { version: 1 });
    const polled = ledgerWith(inputs, positivePoll(EUROPE, 'Elm', '2023-06-27'), events, fullVersion);
    expect(polled.show('levels', B)).toEqual(ledgerWith(base, events).show('levels', B));
    expect(datesWhere(polled, 'creditEvent')).toEqual(['2023-07-03']);
  });
});
