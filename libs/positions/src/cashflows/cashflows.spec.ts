import {
  auction,
  corrected,
  CROSSOVER,
  declare,
  defaults,
  flows,
  ledgerWith,
  lines,
  notionals,
  pollOut,
  roll,
  trade,
  unwind,
} from '../testing/ledger';

describe('coupons', () => {
  it.each([
    ['2019-03-18', ['2019-03-18 accrued 89000.00', '2019-03-20 coupon -90000.00']],
    ['2019-03-19', []],
    ['2019-03-20', ['2019-03-20 accrued 1000.00']],
  ])('go to a trade of %s only for periods that end after step-in', (tradeDate, expected) => {
    expect(flows(ledgerWith(CROSSOVER, trade({ tradeDate })), undefined, '2019-03-31')).toEqual(expected);
  });

  it('include maturity in the last period, which never starts an accrual', () => {
    const ledger = ledgerWith(CROSSOVER, trade({ tradeDate: '2023-12-19' }));
    expect(flows(ledger, undefined, '2025-01-01')).toEqual([
      '2023-12-19 accrued 91000.00',
      '2023-12-20 coupon -92000.00',
    ]);
    expect([notionals(ledger, '2023-12-20'), notionals(ledger, '2023-12-21')]).toEqual([['T 7200000.00'], ['T 0.00']]);
  });

  it('are paid on the next business day where maturity is closed', () => {
    const ledger = ledgerWith(roll('iTraxx.Crossover', 30, '2017-09-20'), trade({ tenor: '3Y' }));
    expect(flows(ledger, '2020-12-01', '2025-01-01')).toEqual(['2020-12-21 coupon -91000.00']);
  });

  it('are whole yen', () => {
    const ledger = ledgerWith(
      roll('iTraxx.Japan', 30, '2018-09-20'),
      trade({ family: 'iTraxx.Japan', notional: '1000000000' }),
    );
    expect(flows(ledger, undefined, '2019-03-31')).toEqual(['2019-01-10 accrued 611111', '2019-03-20 coupon -2500000']);
  });
});

it('settles deals three business days later, and other flows on their date', () => {
  const ledger = ledgerWith(CROSSOVER, trade({ price: '99' }), unwind('2019-04-17', { price: '98' }));
  expect(lines(ledger.show('cashflows'), 'flow', 'settlementDate')).toEqual([
    'upfront 2019-01-15',
    'accrued 2019-01-15',
    'coupon:2019-03 2019-03-20',
    'unwind:1 2019-04-24',
    'unwind-accrued:1 2019-04-24',
  ]);
});

describe('an auction', () => {
  const after = (commands, terms = {}, asOf = '2019-04-30') =>
    flows(ledgerWith(CROSSOVER, trade(terms), commands), '2019-02-01', asOf);

  it('refunds the days of a coupon that fell after the determination date', () => {
    expect(after(defaults('Ash', '2019-03-09', '2019-04-01'))).toEqual([
      '2019-03-20 coupon -90000.00',
      '2019-04-02 protection 540000.00',
      '2019-04-02 default-accrual 1000.00',
    ]);
  });

  it('that takes effect on a coupon date leaves the name out of that coupon', () => {
    expect(after(defaults('Ash', '2019-03-09', '2019-03-19'))).toEqual([
      '2019-03-20 protection 540000.00',
      '2019-03-20 default-accrual -8000.00',
      '2019-03-20 coupon -81000.00',
    ]);
  });

  it('accrues from the later coupon date for a trade that stepped in on it', () => {
    expect(after(defaults('Ash', '2019-03-09', '2019-03-19'), { tradeDate: '2019-03-19' })).toEqual([
      '2019-03-20 protection 540000.00',
      '2019-03-20 default-accrual 1000.00',
    ]);
  });

  it('settles a trade made on its own day, and not one made the day after', () => {
    const event = defaults('Ash', '2019-01-18', '2019-02-14');
    expect(after(event, { tradeDate: '2019-02-14' }, '2019-02-28')).toEqual([
      '2019-02-14 accrued 57000.00',
      '2019-02-15 protection 540000.00',
      '2019-02-15 default-accrual -3000.00',
    ]);
    expect(after(event, { tradeDate: '2019-02-15' }, '2019-02-28')).toEqual(['2019-02-15 accrued 52200.00']);
  });

  it('above par pays no protection', () => {
    expect(after(defaults('Ash', '2019-01-18', '2019-02-14', '104'), {}, '2019-02-28')).toEqual([
      '2019-02-15 default-accrual -3000.00',
    ]);
  });

  it.each([
    [undefined, '540000.00', '1000.00'],
    ['0-10', '5400000.00', '7500.00'],
  ])('after maturity settles only what was determined by then (tranche %s)', (tranche, protection, refund) => {
    const events = [...defaults('Ash', '2021-12-10', '2022-01-12'), ...defaults('Birch', '2021-12-21', '2022-01-13')];
    expect(flows(ledgerWith(CROSSOVER, trade({ tenor: '3Y', tranche }), events), '2021-12-01', '2023-01-01')).toEqual([
      '2021-12-20 coupon -92000.00',
      `2022-01-13 protection ${protection}`,
      `2022-01-13 default-accrual ${refund}`,
    ]);
  });

  it('keeps the keys of its rows through a correction', () => {
    const ledger = ledgerWith(CROSSOVER, trade(), defaults('Ash', '2019-01-18', '2019-02-14'));
    const keys = () => lines(ledger.show('cashflows'), 'trade', 'flow').sort();
    const before = keys();
    ledger.when(corrected(auction('Ash', '2019-04-01', '30')));
    expect(flows(ledger, '2019-04-02', '2019-04-02')).toContain('2019-04-02 protection 504000.00');
    expect(keys()).toEqual(before);
  });
});

describe('a tranche', () => {
  it('pays the rise in what it has paid, and accrues on the fall in its factor', () => {
    const events = [
      ...defaults('Ash', '2019-01-18', '2019-02-14'),
      ...defaults('Birch', '2019-01-18', '2019-02-21', '50'),
    ];
    const ledger = ledgerWith(
      CROSSOVER,
      events,
      ['0-10', '10-20', '35-100'].map((name) => trade({ trade: name, tranche: name })),
    );
    expect(lines(ledger.show('cashflows', { since: '2019-02-01' }, '2019-03-20'), 'trade', 'flow', 'amount')).toEqual([
      '0-10 protection:Ash 5400000.00',
      '0-10 default-accrual:Ash -22500.00',
      '35-100 default-accrual:Ash -1153.85',
      '0-10 protection:Birch 1800000.00',
      '0-10 default-accrual:Birch -7500.00',
      '10-20 protection:Birch 1800000.00',
      '10-20 default-accrual:Birch -7500.00',
      '35-100 default-accrual:Birch -2307.69',
      '10-20 coupon:2019-03 -67500.00',
      '35-100 coupon:2019-03 -79615.38',
    ]);
    expect(lines(ledger.show('positions', { status: 'written-down' }, '2019-03-20'), 'trade')).toEqual(['0-10']);
  });
});

it('settles physically where there is no auction: par against the debt', () => {
  const ledger = ledgerWith(CROSSOVER, trade(), declare('Ash', '2019-01-18'), {
    type: 'RecordNoAuction',
    entity: 'Ash',
    date: '2019-02-14',
  });
  expect(
    lines(ledger.show('cashflows', { since: '2019-02-01' }, '2019-02-28'), 'date', 'kind', 'amount', 'debt'),
  ).toEqual(['2019-02-15 protection 720000.00 -720000.00', '2019-02-15 default-accrual -3000.00 null']);
});

it('pays no protection on a repaid loan, and accrues through the day of repayment', () => {
  const ledger = ledgerWith(
    roll('LCDX', 30, '2018-10-03', { couponBp: '500', recoveryPct: '70' }),
    trade({ family: 'LCDX' }),
    { type: 'RecordLoanRepayment', entity: 'Ash', date: '2019-01-18' },
  );
  expect(flows(ledger, '2019-01-11', '2019-03-20')).toEqual([
    '2019-01-18 default-accrual -3000.00',
    '2019-03-20 coupon -81000.00',
  ]);
  expect(notionals(ledger, '2019-01-18')).toEqual(['T 6480000.00']);
});

it('lets earlier trades keep a polled name, and their own factor, until its auction', () => {
  const ledger = ledgerWith(
    CROSSOVER,
    trade(),
    pollOut('Ash', '2019-01-21'),
    trade({ trade: 'later', tradeDate: '2019-01-21' }),
    defaults('Ash', '2019-01-18', '2019-02-14'),
    unwind('2019-02-01', { notional: '3600000', price: '99' }),
  );
  expect(notionals(ledger, '2019-01-31')).toEqual(['T 7200000.00', 'later 6480000.00']);
  expect(notionals(ledger, '2019-02-15')).toEqual(['T 3240000.00', 'later 6480000.00']);
  expect(flows(ledger, '2019-02-01', '2019-02-28')).toEqual([
    '2019-02-01 unwind 36000.00',
    '2019-02-01 unwind-accrued -22000.00',
    '2019-02-15 protection 270000.00',
    '2019-02-15 default-accrual -1500.00',
  ]);
  expect(flows(ledger, '2019-02-01', '2019-02-28', 'later')).toEqual([]);
});

it("moves no cash on a succession, and pays on a successor's share", () => {
  const succession = { type: 'RecordSuccession', entity: 'Ash', successors: ['Larch', 'Maple'], date: '2019-01-15' };
  const ledger = ledgerWith(CROSSOVER, trade(), succession, defaults('Larch', '2019-01-18', '2019-02-14'));
  expect(flows(ledger, '2019-01-11', '2019-02-28')).toEqual([
    '2019-02-15 protection 270000.00',
    '2019-02-15 default-accrual -1500.00',
  ]);
});

it('refuses a trade or book that is not known', () => {
  const ledger = ledgerWith(CROSSOVER, trade());
  expect(() => ledger.show('cashflows', { trade: 'T/Ash' })).toThrow('There is no trade T/Ash. T has T.');
  expect(() => ledger.show('cashflows', { book: 'mian' })).toThrow('Did you mean main?');
  expect(() => ledger.show('positions', { book: 'mian' })).toThrow('Did you mean main?');
});
