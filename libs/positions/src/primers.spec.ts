import {
  auction,
  declare,
  defaults,
  exercise,
  flows,
  ledgerWith,
  lines,
  notionals,
  option,
  quote,
  roll,
  trade,
  unwind,
} from './testing/ledger';

/** The worked examples of Markit's primers of 2008 and 2021, with invented names beside the one that defaults. */
const names = (size, first = 'Name 0') => [
  first,
  ...Array.from({ length: size - 1 }, (_, index) => `Name ${index + 1}`),
];
const series = (family, number, date, constituents, terms = {}) =>
  roll(family, number, date, { constituents, size: constituents.length, ...terms });
const all = (ledger, asOf, id) => flows(ledger, undefined, asOf, id);

describe('the 2008 primer', () => {
  const lcdx = series('LCDX', 9, '2007-10-03', names(100), { couponBp: '225', recoveryPct: '70' });
  const loanDefault = (recovery) => [
    declare('Name 0', '2008-05-01'),
    auction('Name 0', '2008-05-28', recovery, { tier: 'loan' }),
  ];
  const loans = { family: 'LCDX', series: 9, notional: '10000000', tradeDate: '2007-11-01' };

  it("follows a trade, with a quarter's coupon where a year's is printed", () => {
    const ledger = ledgerWith(
      series('CDX.NA.IG', 9, '2007-09-20', names(125), { couponBp: '60' }),
      trade({
        family: 'CDX.NA.IG',
        series: 9,
        notional: '10000000',
        tradeDate: '2007-11-30',
        price: '98.67',
        accrual: 'exclusive',
      }),
      unwind('2008-03-13', { price: '97.44' }),
    );
    expect(all(ledger, '2008-12-31')).toEqual([
      '2007-11-30 upfront -133000.00',
      '2007-11-30 accrued 11833.33',
      '2007-12-20 coupon -15166.67',
      '2008-03-13 unwind 256000.00',
      '2008-03-13 unwind-accrued -14000.00',
    ]);
  });

  it('pays 30,000 on an index at a recovery of 70', () => {
    expect(all(ledgerWith(lcdx, trade(loans), loanDefault('70')), '2008-06-01')).toContain(
      '2008-05-29 protection 30000.00',
    );
  });

  it('pays 700,000 on an equity tranche at a recovery of 65', () => {
    const ledger = ledgerWith(
      lcdx,
      trade({ ...loans, tranche: '0-5', upfrontPct: '50', couponBp: '0' }),
      loanDefault('65'),
    );
    expect(all(ledger, '2008-12-31')).toEqual(['2007-11-01 upfront -5000000.00', '2008-05-29 protection 700000.00']);
  });
});

describe('the 2021 primer', () => {
  const highYield = (number, terms) => ({ family: 'CDX.NA.HY', series: number, notional: '10000000', ...terms });

  it.each([
    ['exclusive', '69444.44', '-68055.56'],
    ['inclusive', '70833.33', '-69444.44'],
  ])('follows a trade with %s accrual', (accrual, rebate, owed) => {
    const ledger = ledgerWith(
      series('CDX.NA.HY', 35, '2020-09-28', names(100)),
      trade(highYield(35, { tradeDate: '2020-11-10', price: '107.61', accrual })),
      unwind('2021-02-08', { price: '109.60' }),
    );
    expect(all(ledger, '2021-12-31')).toEqual([
      '2020-11-10 upfront 761000.00',
      `2020-11-10 accrued ${rebate}`,
      '2020-12-21 coupon -126388.89',
      '2021-02-08 unwind -960000.00',
      `2021-02-08 unwind-accrued ${owed}`,
    ]);
  });

  it.each([
    ['exclusive', '-166.67'],
    ['inclusive', '-180.56'],
  ])('settles Whiting with %s accrual', (accrual, owed) => {
    const ledger = ledgerWith(
      series('CDX.NA.HY', 34, '2020-03-27', names(100, 'Whiting')),
      trade(highYield(34, { tradeDate: '2020-03-30', accrual })),
      defaults('Whiting', '2020-04-01', '2020-05-06', '7'),
    );
    expect(flows(ledger, '2020-04-01', '2020-06-30')).toEqual([
      '2020-05-07 protection 93000.00',
      `2020-05-07 default-accrual ${owed}`,
      '2020-06-22 coupon -129250.00',
    ]);
    expect([notionals(ledger, '2020-05-06'), notionals(ledger, '2020-05-07')]).toEqual([
      ['T 10000000.00'],
      ['T 9900000.00'],
    ]);
  });

  const deanFoods = [
    series('CDX.NA.HY', 33, '2019-09-27', names(100, 'Dean Foods')),
    ...defaults('Dean Foods', '2019-11-12', '2019-12-10', '9.25'),
  ];

  it('takes the loss on Dean Foods from the equity tranche, and its recovery from the top', () => {
    const tranche = (name, notional) =>
      trade(highYield(33, { trade: name, tranche: name, notional, tradeDate: '2019-10-15' }));
    const ledger = ledgerWith(deanFoods, tranche('0-15', '15000000'), tranche('35-100', '65000000'));
    expect(notionals(ledger, '2019-12-31')).toEqual(['0-15 14092500.00', '35-100 64907500.00']);
    expect(lines(ledger.show('cashflows', { kind: 'protection' }), 'trade', 'amount')).toEqual(['0-15 907500.00']);
  });

  it('exercises a receiver through Dean Foods', () => {
    const terms = { kind: 'receiver', notional: '100000000', tradeDate: '2019-10-01', expiry: undefined, term: '3M' };
    const ledger = ledgerWith(
      deanFoods,
      option(highYield(33, { ...terms, strikePrice: '107', premiumBp: '30.65' })),
      quote('2019-12-18', { family: 'CDX.NA.HY', series: 33, price: '109.4164' }),
      exercise('2019-12-19'),
    );
    expect(ledger.show('options', {}, '2019-12-18')).toMatchObject([
      { expiry: '2019-12-18', adjustedStrike: '107.987374', moneyness: 'in' },
    ]);
    expect(all(ledger, '2019-12-31', 'O')).toEqual([
      '2019-10-01 premium -306500.00',
      '2019-12-19 exercise -9158750.00',
    ]);
  });
});
