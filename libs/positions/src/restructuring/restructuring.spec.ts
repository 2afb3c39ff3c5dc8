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
  refused,
  roll,
  trade,
  trigger,
  unwind,
  voidLast,
} from '../testing/ledger';

const RESTRUCTURED = declare('Ash', '2019-01-18', 'restructuring');
const AUCTION = auction('Ash', '2019-02-14', '60');
const spunOff = (...commands) => ledgerWith(CROSSOVER, trade(), RESTRUCTURED, ...commands);
const ash = (ledger, asOf = '2019-03-31') => flows(ledger, undefined, asOf, 'T/Ash');

describe('a restructured name', () => {
  it('spins off on the next business day, and takes its coupon for the whole period', () => {
    const ledger = spunOff();
    expect(notionals(ledger, '2019-01-20')).toEqual(['T 7200000.00']);
    expect(notionals(ledger, '2019-01-21')).toEqual(['T 6480000.00', 'T/Ash 720000.00']);
    expect(flows(ledger, '2019-01-11', '2019-03-31')).toEqual(['2019-03-20 coupon -81000.00']);
    expect(ash(ledger)).toEqual(['2019-03-20 coupon -9000.00']);
  });

  it('spins off the face open then, and only from trades that held it', () => {
    const ledger = spunOff(
      unwind('2019-01-18', { notional: '200000' }),
      unwind('2019-01-21'),
      trade({ trade: 'later', tradeDate: '2019-01-21' }),
    );
    expect(notionals(ledger, '2019-01-21')).toEqual(['T 0.00', 'T/Ash 700000.00', 'later 6480000.00']);
  });

  it('runs on past its auction if untriggered, until a later credit event settles it', () => {
    const ledger = spunOff(AUCTION, defaults('Ash', '2019-04-08', '2019-05-01', '10'));
    expect(ash(ledger, '2024-01-01')).toEqual([
      '2019-03-20 coupon -9000.00',
      '2019-05-02 protection 648000.00',
      '2019-05-02 default-accrual -2000.00',
    ]);
  });

  it('is exposed to a later credit event only while a trade holds it', () => {
    const later = declare('Ash', '2019-04-08');
    expect(spunOff(trigger('2019-02-01'), AUCTION).refusal(later).code).toBe('nothing-exposed');
    expect(spunOff(AUCTION, unwind('2019-03-01', { trade: 'T/Ash' })).refusal(later).code).toBe('nothing-exposed');
    expect(spunOff(AUCTION).when(later)).toMatchObject([{ type: 'CreditEventDeclared', data: { occurrence: 2 } }]);
  });

  it('follows a succession', () => {
    const succession = { type: 'RecordSuccession', entity: 'Ash', successors: ['Larch', 'Maple'], date: '2019-03-01' };
    const ledger = spunOff(AUCTION, succession, defaults('Maple', '2019-04-08', '2019-05-01', '10'));
    expect(ash(ledger, '2019-06-30').slice(1)).toEqual([
      '2019-05-02 protection 324000.00',
      '2019-05-02 default-accrual -1000.00',
      '2019-06-20 coupon -4600.00',
    ]);
  });

  it('is written down to nothing once each of three successors has defaulted', () => {
    const successors = ['Larch', 'Maple', 'Oak'];
    const ledger = spunOff(
      AUCTION,
      { type: 'RecordSuccession', entity: 'Ash', successors, date: '2019-03-01' },
      ...successors.map((name) => defaults(name, '2019-04-08', '2019-05-01')),
    );
    expect(lines(ledger.show('positions', { trade: 'T/Ash' }, '2019-06-30'), 'factor', 'status')).toEqual([
      '0 written-down',
    ]);
  });

  it('refuses a succession or a repayment that no single name would follow', () => {
    const succession = { type: 'RecordSuccession', entity: 'Ash', successors: ['Larch'], date: '2019-04-15' };
    const nothing = refused('nothing-exposed', 'entity', 'no live series or single-name position holds');
    expect(ledgerWith(CROSSOVER, RESTRUCTURED, AUCTION).refusal(succession)).toMatchObject(nothing);
    expect(spunOff(AUCTION, declare('Ash', '2019-04-08')).refusal(succession)).toMatchObject(nothing);
    expect(spunOff(AUCTION).refusal({ type: 'RecordLoanRepayment', entity: 'Ash', date: '2019-04-15' })).toMatchObject(
      nothing,
    );
  });

  it('ends with a repayment of its loan', () => {
    const ledger = ledgerWith(
      roll('LevX.Senior', 30, '2018-09-20', { couponBp: '500', recoveryPct: '70' }),
      trade({ family: 'LevX.Senior' }),
      RESTRUCTURED,
      { type: 'RecordLoanRepayment', entity: 'Ash', date: '2019-04-08' },
    );
    expect(ash(ledger, '2024-01-01')).toEqual(['2019-03-20 coupon -9000.00', '2019-04-08 default-accrual -2000.00']);
  });

  it('stays in a tranche until its auction, which settles it with no notice', () => {
    const ledger = ledgerWith(CROSSOVER, trade({ tranche: '0-10' }), RESTRUCTURED, AUCTION);
    expect(notionals(ledger, '2019-02-14')).toEqual(['T 7200000.00']);
    expect(flows(ledger, '2019-01-11', '2019-02-28')).toEqual([
      '2019-02-15 protection 2880000.00',
      '2019-02-15 default-accrual -12000.00',
    ]);
  });

  it('can be unwound, which then holds its face and its credit event in place', () => {
    const ledger = spunOff(unwind('2019-02-01', { trade: 'T/Ash', price: '90' }));
    expect(ash(ledger)).toEqual(['2019-02-01 unwind 72000.00', '2019-02-01 unwind-accrued -4400.00']);
    expect(ledger.refusal(unwind('2019-01-15', { notional: '10' }))).toEqual(refused('overdrawn', 'notional', 'T/Ash'));
    expect(ledger.refusal(voidLast(ledger, 'CreditEventDeclared')).code).toBe('has-dependents');
  });
});

describe('TriggerRestructuring', () => {
  const triggered = (id, more = {}) => ({
    type: 'RestructuringTriggered',
    data: { trade: id, part: 'Ash', entity: 'Ash', occurrence: 1, date: '2019-02-13', party: 'buyer', ...more },
  });

  it('settles the name at the auction', () => {
    const ledger = spunOff();
    expect(ledger.when(trigger('2019-02-13', { party: 'seller' }))).toEqual([triggered('T', { party: 'seller' })]);
    ledger.when(AUCTION);
    expect(ledger.when(trigger('2019-02-13', { party: 'seller', trade: 'T/Ash' }))).toEqual([]);
    expect(ash(ledger)).toEqual(['2019-02-15 protection 288000.00', '2019-02-15 default-accrual -3000.00']);
    expect(ledger.refusal(corrected(trade({ tradeDate: '2019-01-22' }))).code).toBe('has-dependents');
  });

  it('triggers the rest of a book at once', () => {
    const ledger = spunOff(
      trade({ trade: 'U' }),
      trade({ trade: 'V' }),
      trade({ trade: 'W', book: 'other' }),
      trigger('2019-02-01'),
    );
    expect(ledger.when(trigger('2019-02-13', { book: 'main' }))).toEqual([triggered('U'), triggered('V')]);
  });

  it('takes the price of the first bucket that ends on or after maturity, else the last', () => {
    const buckets = [
      { through: '2021-12-20', recoveryPct: '90' },
      { through: '2022-12-20', recoveryPct: '80' },
    ];
    const ledger = spunOff(
      trade({ trade: 'short', tenor: '3Y' }),
      trigger('2019-02-01', { book: 'main' }),
      auction('Ash', '2019-02-14', undefined, { buckets }),
    );
    expect(lines(ledger.show('cashflows', { kind: 'protection' }), 'trade', 'amount')).toEqual([
      'T/Ash 144000.00',
      'short/Ash 72000.00',
    ]);
  });

  it('counts only in time, whichever is entered first', () => {
    expect(spunOff(AUCTION).refusal(trigger('2019-02-14'))).toEqual(
      refused('too-late-to-trigger', 'date', '2019-02-13'),
    );
    const ledger = spunOff(
      { type: 'AnnounceAuction', entity: 'Ash', auctionDate: '2019-02-14' },
      trigger('2019-02-14'),
    );
    expect(ledger.warnings).toEqual([expect.stringContaining('postponed')]);
    expect(ash(ledger.given(AUCTION))).toEqual(['2019-03-20 coupon -9000.00']);
  });

  it('settles physically after the notice, where there is no auction', () => {
    const ledger = spunOff({ type: 'RecordNoAuction', entity: 'Ash', date: '2019-02-14' });
    expect(ledger.refusal(trigger('2019-03-01')).code).toBe('too-late-to-trigger');
    expect(ash(ledger.given(trigger('2019-02-28')))).toEqual([
      '2019-03-01 protection 720000.00',
      '2019-03-01 default-accrual -3000.00',
    ]);
  });

  it.each([trigger('2019-01-17'), trigger('2019-02-01', { entity: 'Birch' })])('refuses %j', (command) => {
    expect(spunOff().refusal(command)).toEqual(refused('nothing-to-trigger', 'trade', 'no open single-name position'));
  });
});
