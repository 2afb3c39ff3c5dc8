import { Calendar, CouponSchedule } from '@rollbook/conventions';
import { returnGuideValue, valueAtSpread } from '@rollbook/pricing';
import {
  auction,
  B,
  datesWhere,
  declare,
  define,
  EUROPE,
  fixing,
  fixings,
  IG,
  ledgerWith,
  levelOn,
  levels,
  market,
  positivePoll,
  quote,
  quotes,
  roll,
  singleName,
  spreadOn,
  term,
  voiding,
} from '../testing/market';

/** The buyer's dirty value of iTraxx.Europe 5Y. */
function cds(date, spreadBp = spreadOn(1, '5Y', date), maturity = '2028-06-20', couponBp = 100) {
  const couponDates = new CouponSchedule('2023-03-21', maturity, new Calendar(['London', 'TARGET'])).periods.map(
    ({ start }) => start,
  );
  return returnGuideValue({ date, maturity, couponDates, couponBp, recovery: 0.4, swapRate: 0.025 }, spreadBp);
}
const isda = (tradeDate, spreadBp) =>
  valueAtSpread(
    { tradeDate, maturity: '2028-06-20', couponBp: 100, recovery: 0.4, discount: Math.log(1.025) },
    spreadBp,
  );

const SIDES = [
  ['sell', 1],
  ['buy', -1],
];

describe('total and excess return', () => {
  it.each(SIDES)(
    'earns the change in value and interest on the rest, when it is to %s protection',
    (protection, side) => {
      const ledger = ledgerWith(
        market('2023-05-04', '2023-05-09'),
        define('total-return', '2023-05-04', { protection, leverage: 2, baseLevel: 1000 }),
      );
      const daily = (from, to, days) =>
        1 + 2 * side * (cds(from) - cds(to)) + ((1 + 2 * side * cds(from)) * 0.02 * days) / 360;
      // London was closed on Monday 8 May.
      expect(levels(ledger).map(({ date, level }) => [date, Number(level)])).toEqual([
        ['2023-05-04', 1000],
        ['2023-05-05', expect.closeTo(1000 * daily('2023-05-04', '2023-05-05', 1), 7)],
        [
          '2023-05-09',
          expect.closeTo(1000 * daily('2023-05-04', '2023-05-05', 1) * daily('2023-05-05', '2023-05-09', 4), 7),
        ],
      ]);
      expect(Number(ledger.show('portfolio', B)[0].notional)).toBeCloseTo(2 * levelOn(ledger, '2023-05-09'), 8);
    },
  );

  it('leaves out cash for excess return, and needs no overnight rate', () => {
    const inputs = market('2023-05-04', '2023-05-05').filter(({ name }) => name !== 'ESTR');
    const ledger = ledgerWith(inputs, define('excess-return', '2023-05-04'));
    expect(levelOn(ledger, '2023-05-05')).toBeCloseTo(100 * (1 + cds('2023-05-04') - cds('2023-05-05')), 8);
  });

  it.each([
    [EUROPE, {}, ['EONIA', 'ESTR']],
    [IG, {}, ['FEDFUNDS', 'SOFR']],
    [IG, { overnight: 'eonia' }, ['EONIA', 'EONIA']],
  ])("takes %s's overnight rate of the day before, across 2021-06-15, given %j", (family, more, names) => {
    const days = ['2021-06-14', '2021-06-16'];
    const ledger = ledgerWith(
      roll(family, 1, '2021-03-22'),
      fixings(...days),
      quotes(family, 1, ...days),
      define('total-return', days[0], { family, ...more }),
    );
    const rateOn = (date) => ledger.explain('level', { ...B, date }).terms.find(({ name }) => name === 'cash').detail;
    expect([rateOn('2021-06-15'), rateOn('2021-06-16')]).toEqual(names.map((name) => expect.stringContaining(name)));
  });

  it('credits a coupon on the first benchmark day from its date, when the accrued resets', () => {
    const ledger = ledgerWith(market('2023-06-16', '2023-06-22'), define('excess-return', '2023-06-16'));
    expect(['2023-06-19', '2023-06-20', '2023-06-21'].map((date) => term(ledger, date, 'coupon'))).toEqual([
      0,
      expect.closeTo(0.92 / 360, 13),
      0,
    ]);
    expect(term(ledger, '2023-06-20', 'price change')).toBeCloseTo(cds('2023-06-19') - cds('2023-06-20'), 11);
    ledger.given({ type: 'RecordDisruption', ...B, date: '2023-06-20', action: 'skip', statement: 'No close' });
    expect(term(ledger, '2023-06-21', 'coupon')).toBeCloseTo(0.92 / 360, 13);
  });

  it('turns a price into a spread first', () => {
    const ledger = ledgerWith(market('2023-05-04', '2023-05-05'), define('total-return', '2023-05-04'));
    const bySpread = levelOn(ledger, '2023-05-05');
    const price = isda('2023-05-05', spreadOn(1, '5Y', '2023-05-05')).cleanPrice.toFixed(12);
    ledger.given(quote(EUROPE, 1, '5Y', '2023-05-05', undefined, { price, reason: 'Quoted as a price' }));
    expect(levelOn(ledger, '2023-05-05')).toBeCloseTo(bySpread, 8);
  });

  it.each(SIDES)("rolls on the new series' first day for 1%% of each coupon, when it is to %s", (protection, side) => {
    const [eve, day, next] = ['2023-09-19', '2023-09-20', '2023-09-21'];
    const ledger = ledgerWith(
      market(eve, day),
      roll(EUROPE, 2, day, { couponBp: 300 }),
      fixings(next, next),
      quotes(EUROPE, 2, day, next),
      define('excess-return', eve, { protection, leverage: 3 }),
    );
    const old = (move) => cds(day, spreadOn(1, '5Y', day) + move);
    const fresh = (date, move) => cds(date, spreadOn(2, '5Y', date) + move, '2028-12-20', 300);
    const cost = 3 * side * (old(0) - old(side) + fresh(day, -3 * side) - fresh(day, 0));
    expect(cost).toBeLessThan(0);
    expect(term(ledger, day, 'trading cost')).toBeCloseTo(cost, 10);
    expect(term(ledger, day, 'price change', `${EUROPE} 1`)).toBeCloseTo(3 * side * (cds(eve) - cds(day)), 10);
    expect(term(ledger, next, 'return')).toBeCloseTo(3 * side * (fresh(day, 0) - fresh(next, 0)), 10);
    expect(datesWhere(ledger, 'roll')).toEqual([day]);
  });
});

describe('credit events in total and excess return', () => {
  const base = (more = {}) => [...market('2023-06-14', '2023-06-28'), define('excess-return', '2023-06-14', more)];

  it('pays the loss after an auction, hands back a coupon paid since the default, and scales by the factor', () => {
    const ledger = ledgerWith(base(), declare('Alder', '2023-06-15'), auction('Alder', '2023-06-22', 30));
    expect(term(ledger, '2023-06-23', 'credit event cost')).toBeCloseTo(-0.25 * (0.7 + (0.01 * 5) / 360), 13);
    expect(term(ledger, '2023-06-23', 'price change')).toBeCloseTo(cds('2023-06-22') - 0.75 * cds('2023-06-23'), 11);
    expect(term(ledger, '2023-06-26', 'return')).toBeCloseTo(cds('2023-06-23') - cds('2023-06-26'), 11);
    expect(datesWhere(ledger, 'creditEvent')).toEqual(['2023-06-23']);
  });

  it('adds up the names of one day on the factor before, and settles a price above par at par', () => {
    const ledger = ledgerWith(
      base(),
      ['Alder', 'Beech', 'Cherry'].map((name) => declare(name, '2023-06-21')),
      auction('Alder', '2023-06-22', 30),
      auction('Beech', '2023-06-26', 104),
      auction('Cherry', '2023-06-26', 0),
    );
    expect(term(ledger, '2023-06-27', 'credit event cost')).toBeCloseTo((-0.25 * (1 - 0.02 / 360)) / 0.75, 13);
    expect(levels(ledger).find(({ date }) => date === '2023-06-27').creditEvent).toBe('Beech; Cherry');
  });

  it.each(SIDES)(
    'sells a restructured name at its own quote, the half-spread costing whoever is to %s',
    (protection, side) => {
      const ledger = ledgerWith(base({ protection }), declare('Alder', '2023-06-22', 'restructuring'));
      expect(levels(ledger).at(-1).date).toBe('2023-06-22');
      expect(ledger.notes).toEqual([expect.stringContaining('The 5Y senior quote of Alder is missing for 2023-06-23')]);
      ledger.given(singleName('Alder', '5Y', '2023-06-23', 900));
      const { cleanUpfront, spreadDv01 } = isda('2023-06-23', 900);
      const pv = -cleanUpfront + (0.01 * 4) / 360;
      expect(term(ledger, '2023-06-23', 'credit event cost')).toBeCloseTo(
        0.25 * (side * pv - 0.05 * 900 * spreadDv01),
        10,
      );
    },
  );

  it("takes the series' assumed recovery where there is no auction", () => {
    const noAuction = { type: 'RecordNoAuction', entity: 'Alder', date: '2023-06-22' };
    const ledger = ledgerWith(base(), declare('Alder', '2023-06-20'), noAuction);
    expect(term(ledger, '2023-06-23', 'credit event cost')).toBeCloseTo(-0.25 * 0.6, 13);
  });

  it('loses nothing on a repaid loan, and earns its accrued through that day', () => {
    const days = ['2023-06-21', '2023-06-23'];
    const ledger = ledgerWith(
      roll('LCDX', 1, '2023-04-03', { constituents: ['Fir', 'Yew'], couponBp: 250, recoveryPct: 70 }),
      fixings(...days),
      quotes('LCDX', 1, ...days).filter(({ tenor }) => tenor === '5Y'),
      define('excess-return', days[0], { family: 'LCDX' }),
      { type: 'RecordLoanRepayment', entity: 'Fir', date: '2023-06-23' },
    );
    expect(term(ledger, '2023-06-23', 'credit event cost')).toBeCloseTo((0.5 * 0.025 * 4) / 360, 13);
  });

  it('ends once the level is used up', () => {
    const ledger = ledgerWith(
      base({ leverage: 10 }),
      declare('Alder', '2023-06-15'),
      auction('Alder', '2023-06-22', 0),
    );
    expect(levels(ledger).at(-1).date).toBe('2023-06-23');
    expect(ledger.notes).toEqual([expect.stringContaining('fell to zero or below on 2023-06-23')]);
  });
});

describe('the early roll after a poll', () => {
  const day = '2023-06-12';
  const polled = (baseDate = '2023-06-07') =>
    ledgerWith(
      roll(EUROPE, 1, '2023-03-20'),
      positivePoll(EUROPE, 'Alder', '2023-06-08'),
      fixings('2023-06-07', '2023-06-16'),
      quotes(EUROPE, 1, '2023-06-07', day, { version: 1 }),
      ['08', '09', '12', '13', '14', '15', '16'].map((each) => quote(EUROPE, 1, '5Y', `2023-06-${each}`, 50)),
      define('excess-return', baseDate),
    );

  it.each([
    [[], 5],
    [[1, 1, 1, 1, 1], 5],
    [[1, 1, 1, 1, 1, 1], 2],
    [[5, 5, 5, 8, 8, 8], 3.25],
    [[20, 20, 20, 20, 20, 20], 5],
  ])(
    'keeps the full version for two business days, then with bid-offers %j pays %d bp a side',
    (bidOfferBp, margin) => {
      const ledger = polled();
      if (bidOfferBp.length > 0)
        ledger.given({ type: 'RecordBidOffers', family: EUROPE, series: 1, tenor: '5Y', date: day, bidOfferBp });
      const cost = cds(day) - cds(day, spreadOn(1, '5Y', day) + margin) + cds(day, 50 - margin) - cds(day, 50);
      expect(term(ledger, '2023-06-09', 'return')).toBeCloseTo(cds('2023-06-08') - cds('2023-06-09'), 11);
      expect(term(ledger, day, 'return')).toBeCloseTo(cds('2023-06-09') - cds(day) + cost, 10);
      expect(term(ledger, '2023-06-13', 'return')).toBeCloseTo(cds(day, 50) - cds('2023-06-13', 50), 11);
    },
  );

  it('bears no cost at the auction that follows', () => {
    const ledger = polled();
    const before = levels(ledger);
    expect(levels(ledger.given(declare('Alder', '2023-06-13'), auction('Alder', '2023-06-14', 10)))).toEqual(before);
    expect(datesWhere(ledger, 'roll')).toEqual([day]);
  });

  it('does not happen to a benchmark that starts after the poll', () => {
    const ledger = polled('2023-06-09');
    expect(ledger.show('portfolio', B, '2023-06-09')).toMatchObject([
      { version: 2, currentNotional: '100.0000000000' },
    ]);
    expect(datesWhere(ledger, 'roll')).toEqual([]);
  });
});

describe('missing inputs', () => {
  const gap = (more = {}) => {
    const ledger = ledgerWith(market('2023-06-01', '2023-06-06'), define('total-return', '2023-06-01', more));
    return ledger.given(voiding(ledger, 'QuoteRecorded', { family: EUROPE, tenor: '5Y', date: '2023-06-05' }));
  };

  it('stop the levels at the day before, naming each one', () => {
    const ledger = gap();
    ledger.given(voiding(ledger, 'FixingRecorded', { name: 'ESTR', date: '2023-06-02' }));
    expect(levels(ledger).map(({ date }) => date)).toEqual(['2023-06-01', '2023-06-02']);
    expect(ledger.notes).toEqual([
      'b has no level from 2023-06-05. The 5Y quote of iTraxx.Europe 1 version 1 is missing for 2023-06-05. Enter it with RecordQuote. ' +
        'The fixing ESTR is missing for 2023-06-02. Enter it with RecordFixing.',
    ]);
  });

  it('are carried for carryDays calendar days and no more, and the day is flagged', () => {
    expect(levels(gap({ carryDays: 2 })).at(-1).date).toBe('2023-06-02');
    const ledger = gap({ carryDays: 3 });
    expect(levels(ledger, '2023-06-06').map(({ carried }) => carried)).toEqual([
      null,
      null,
      'iTraxx.Europe 1 5Y from 2023-06-02',
      null,
    ]);
    expect(term(ledger, '2023-06-05', 'price change')).toBeCloseTo(
      cds('2023-06-02') - cds('2023-06-05', spreadOn(1, '5Y', '2023-06-02')),
      11,
    );
  });

  it('may be carried from a day that is no business day', () => {
    const ledger = gap({ carryDays: 1 }).given(
      quote(EUROPE, 1, '5Y', '2023-06-04', 70),
      fixing('ESTR', '2023-06-04', 9),
    );
    expect(levels(ledger, '2023-06-05').at(-1).carried).toBe('iTraxx.Europe 1 5Y from 2023-06-04');
  });
});
