import { auction, declare, ledgerWith, names, pick, roll, voidLast } from '../testing/commands';

const rolled = (command) => ledgerWith().when(command).at(-1).data;
const hy34 = roll('CDX.NA.HY', 34, '2020-03-27', names(4));
const hy35 = (fields) => ({ type: 'RollSeries', family: 'CDX.NA.HY', series: 35, date: '2020-09-28', ...fields });
const entitiesOf = ([{ data }]) => data.constituents.map(({ entity }) => entity);

describe('the terms of a roll', () => {
  test('are stored as resolved', () => {
    expect(ledgerWith().when(roll('itraxx subfin', 30, '2018-09-20', ['Beta Bank', 'alpha bank']))).toEqual([
      {
        type: 'SeriesRolled',
        data: {
          family: 'iTraxx.SubFin',
          series: 30,
          date: '2018-09-20',
          currency: 'EUR',
          centres: ['London', 'TARGET'],
          tier: 'subordinated',
          kinds: ['bankruptcy', 'failure-to-pay', 'restructuring', 'governmental-intervention'],
          recoveryPct: '20',
          quotedIn: 'spread',
          couponMonths: 3,
          tenors: [
            { tenor: '5Y', maturity: '2023-12-20', couponBp: '100' },
            { tenor: '10Y', maturity: '2028-12-20', couponBp: '100' },
          ],
          tranches: [],
          constituents: [
            { entity: 'alpha bank', weightPct: '50' },
            { entity: 'Beta Bank', weightPct: '50' },
          ],
        },
      },
    ]);
  });

  test.each([
    ['2015-06-30', '2020-06-20'],
    ['2015-07-01', '2020-12-20'],
  ])('a roll on %s matures in five years on %s, even at a weekend', (date, maturity) => {
    expect(rolled(roll('iTraxx.Australia', 1, date, names(2))).tenors[0].maturity).toBe(maturity);
  });

  test('may give their own tenors, maturities and coupons by tenor', () => {
    const own = { tenors: ['10y', '5y'], maturities: { '5Y': '2009-09-20' }, couponBp: { '5Y': 45, '10Y': 60 } };
    expect(rolled(roll('iTraxx.Europe', 1, '2004-06-21', names(2), own)).tenors).toEqual([
      { tenor: '5Y', maturity: '2009-09-20', couponBp: '45' },
      { tenor: '10Y', maturity: '2014-06-20', couponBp: '60' },
    ]);
  });

  test('CDX.EM paid twice a year before September 2009', () => {
    const weights = [
      { entity: 'Arcadia', weightPct: 70 },
      { entity: 'Borduria', weightPct: 30 },
    ];
    const ledger = ledgerWith(roll('CDX.EM', 11, '2009-03-20', weights), roll('CDX.EM', 12, '2009-09-21', names(18)));
    expect(ledger.warnings).toEqual([expect.stringContaining('has its own weights')]);
    const next = (series) =>
      pick(ledger.show('tenors', { family: 'CDX.EM', series }, '2010-01-04'), 'couponsAYear', 'nextCoupon')[0];
    expect([next(11), next(12)]).toEqual([
      [2, '2010-06-21'],
      [4, '2010-03-22'],
    ]);
  });

  test.each([
    ['2019-09-27', undefined, '0-15 15-25 25-35 35-100'],
    ['2020-03-27', undefined, null],
    ['2020-03-27', true, '0-15 15-25 25-35 35-100'],
    ['2019-09-27', false, null],
    ['2019-09-27', [], null],
    ['2019-09-27', [0, 10, '15.0'], '0-10 10-15'],
    ['2019-09-27', ['10 - 15%', { tranche: '0-10', couponBp: 0 }], '0-10 10-15'],
  ])('a roll on %s with tranches %j has %s', (date, tranches, expected) => {
    expect(ledgerWith(roll('CDX.NA.HY', 1, date, names(2), { tranches })).show('series')[0].tranches).toBe(expected);
  });
});

describe('weights', () => {
  test('75 names are 25 at 1.334% and 50 at 1.333%', () => {
    const { constituents } = rolled(roll('iTraxx.Crossover', 30, '2018-09-20', names(75).reverse()));
    expect(constituents).toEqual(
      names(75).map((entity, index) => ({ entity, weightPct: index < 25 ? '1.334' : '1.333' })),
    );
  });

  test('the remainder goes by lower-case code points, in any locale', () => {
    const { constituents } = rolled(roll('CDX.NA.HY', 1, '2020-03-27', ['𝒜', 'Ｚ', 'Émile', 'Zeta', 'eBay', 'A B']));
    expect(constituents.map(({ entity }) => entity)).toEqual(['A B', 'eBay', 'Zeta', 'Émile', 'Ｚ', '𝒜']);
  });
});

describe('exclude and include', () => {
  const defaulted = [declare('Name 001', '2020-04-01'), auction('Name 001', '2020-05-06', 7)];

  test("start from the previous series' latest version, and keep its size at launch", () => {
    const ledger = ledgerWith(hy34, defaulted);
    expect(ledger.refusal(hy35({ exclude: ['Name 002'], include: ['Name 005'] })).message).toContain(
      '3 names, but its size is 4',
    );
    expect(entitiesOf(ledger.when(hy35({ exclude: ['Name 002'], include: ['Name 005', 'Name 006'] })))).toEqual(
      names(4, 'Name', 3),
    );
    expect(
      pick(ledger.show('series-changes', { family: 'CDX.NA.HY', series: 35 }), 'entity', 'change', 'ground'),
    ).toEqual([
      ['Name 001', 'removed', 'auction'],
      ['Name 002', 'excluded', null],
      ['Name 005', 'included', null],
      ['Name 006', 'included', null],
    ]);
  });

  test('a name auctioned on the last day before the roll is removed, not excluded', () => {
    const ledger = ledgerWith(
      hy34,
      defaulted[0],
      auction('Name 001', '2020-09-25', 7),
      hy35({ include: ['Name 005'] }),
    );
    expect(
      pick(ledger.show('series-changes', { family: 'CDX.NA.HY', series: 35 }), 'entity', 'change', 'ground'),
    ).toEqual([
      ['Name 001', 'removed', 'auction'],
      ['Name 005', 'included', null],
    ]);
  });

  test('may exclude a name that has already left', () => {
    const events = ledgerWith(hy34, defaulted).when(hy35({ exclude: ['Name 001'], include: ['Name 005'] }));
    expect(entitiesOf(events)).toEqual(names(4, 'Name', 2));
  });

  test('can be repeated after a later default', () => {
    const next = hy35({ exclude: ['Name 004'], include: ['Name 005'] });
    const ledger = ledgerWith(hy34, next, declare('Name 001', '2020-10-01'), auction('Name 001', '2020-10-20', 7));
    expect(ledger.when(next)).toEqual([]);
  });
});

describe('a roll is refused', () => {
  const weighing = (...weights) => names(4).map((entity, index) => ({ entity, weightPct: weights[index] }));

  test.each([
    [{ date: '2020-09-27' }, 'not-a-business-day', 'The next is 2020-09-28'],
    [{ series: 32 }, 'roll-out-of-order', 'before series 34'],
    [{ date: '2020-03-27' }, 'roll-out-of-order', 'after series 34'],
    [{ series: 34 }, 'reason-required', 'CDX.NA.HY 34'],
    [{ constituents: names(3) }, 'wrong-size', 'its size is 4'],
    [{ family: 'CDX.NA.IG' }, 'wrong-size', 'its size is 125'],
    [{ constituents: [...names(3), 'name 001'] }, 'duplicate-name', 'Name 001'],
    [{ constituents: weighing(25, 25, 25, 24.999) }, 'weights-not-100', '99.999%'],
    [{ constituents: weighing(50, 25, 25) }, 'weights-incomplete', 'Name 004'],
    [{ exclude: ['Name 001'] }, 'one-of-fields', 'not both'],
    [{ constituents: undefined }, 'no-constituents', 'no draft'],
    [{ constituents: undefined, include: ['Name 001'] }, 'duplicate-name', 'Name 001'],
    [{ constituents: undefined, exclude: ['Nobody Inc'] }, 'unknown-entity', 'Nobody Inc'],
    [{ constituents: undefined, include: [], family: 'LCDX' }, 'no-previous-series', 'List its constituents'],
    [{ family: 'LCDX', size: 4 }, 'term-required', 'couponBp'],
    [{ family: 'LCDX', size: 4, couponBp: 250 }, 'term-required', 'recoveryPct'],
    [{ couponBp: { '4Y': 100 } }, 'unknown-tenor', '4Y'],
    [{ maturities: { '5Y': '2020-06-20' } }, 'maturity-before-roll', '5Y'],
    [{ tranches: ['0-10', '5-15'] }, 'invalid-tranches', 'overlaps 0-10'],
    [{ tranches: '0-10' }, 'invalid-field', 'or a list such as'],
    [{ tranches: ['0-10', 15] }, 'invalid-tranches', 'mixes'],
  ])('for %j', (fields, code, words) => {
    const refusal = ledgerWith(hy34).refusal(hy35({ constituents: names(4), ...fields }));
    expect(refusal).toMatchObject({ code, message: expect.stringContaining(words) });
  });

  test('while a name awaits its auction, even one recorded for a later day', () => {
    const ledger = ledgerWith(hy34, declare('Name 001', '2020-09-15'));
    expect(ledger.refusal(hy35({ include: [] }))).toMatchObject({
      code: 'awaiting-auction',
      message: expect.stringContaining('Name 001'),
    });
    ledger.given(auction('Name 001', '2020-10-06', 7));
    expect(ledger.refusal(hy35({ constituents: names(4) })).code).toBe('awaiting-auction');
  });

  test('but not for an auction that was never needed in its tier', () => {
    const ledger = ledgerWith(hy34, declare('Name 001', '2020-04-01'), auction('Name 001', '2020-05-06', 7));
    expect(ledger.when(roll('iTraxx.SubFin', 34, '2020-09-21', names(2)))).toHaveLength(1);
  });

  test("where a sub-index strays from its parent's series of that number", () => {
    const ledger = ledgerWith(roll('iTraxx.Europe', 30, '2018-09-20', names(4)));
    expect(ledger.refusal(roll('iTraxx.SenFin', 30, '2018-09-20', ['Name 001', 'Stray Bank']))).toMatchObject({
      code: 'not-in-parent',
      message: expect.stringContaining('lacks Stray Bank'),
    });
    ledger.given(
      roll('iTraxx.SenFin', 31, '2019-03-20', ['Stray Bank']),
      roll('iTraxx.Europe', 31, '2019-03-20', names(125)),
    );
    expect(ledger.warnings).toEqual([expect.stringContaining('iTraxx.SenFin 31 holds Stray Bank')]);
  });
});

test('a family of no fixed size takes any number of names at each roll', () => {
  const esg = (series, date, count) => roll('iTraxx.Europe.ESG', series, date, names(count), { size: undefined });
  expect(pick(ledgerWith(esg(33, '2020-03-20', 3), esg(34, '2020-09-21', 5)).show('series'), 'size', 'status')).toEqual(
    [
      [3, 'matured'],
      [5, 'matured'],
    ],
  );
});

test('a roll cannot be voided from under a credit event, but may leave a gap', () => {
  const ledger = ledgerWith(hy34, hy35({ constituents: names(4, 'Name', 2) }));
  const voidOf35 = voidLast(ledger, 'SeriesRolled');
  ledger.given(declare('Name 005', '2020-10-01'));
  expect(ledger.refusal(voidOf35).message).toContain('the credit event of Name 005');
  ledger.given(voidLast(ledger, 'CreditEventDeclared'), hy35({ series: 36, date: '2021-03-29', include: [] }));
  expect(pick(ledger.given(voidOf35).show('series'), 'series')).toEqual([[34], [36]]);
});

test('the agenda holds the next roll from when it comes into view until it is recorded', () => {
  const ledger = ledgerWith(hy34);
  expect(ledger.agenda('2020-09-01', '2020-09-27')).toEqual([]);
  expect(pick(ledger.agenda('2020-09-01', '2020-09-28'), 'due', 'subject')).toEqual([['2020-09-28', 'CDX.NA.HY 35']]);
  expect(ledger.agenda('2020-12-01')).toHaveLength(1);
  expect(ledger.given(hy35({ include: [] })).agenda('2020-12-01')).toEqual([]);
});
