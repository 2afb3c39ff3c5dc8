import {
  corrected,
  CROSSOVER,
  defaults,
  flows,
  INDEX,
  ledgerWith,
  lines,
  option,
  logPositionOfLast,
  refused,
  roll,
  trade,
  unwind,
  voidLast,
} from '../testing/ledger';

const HALF = { notional: '3600000' };
const unwound = (number, date, notional, more = {}) => ({
  type: 'TradeUnwound',
  data: { trade: 'T', number, date, notional, price: '100', ...more },
});

describe('UnwindTrade', () => {
  it('unwinds all that is open by default, and only once', () => {
    const ledger = ledgerWith(CROSSOVER, trade(), unwind('2019-02-01', { notional: '200000' }));
    expect(ledger.when(unwind('2019-03-01'))).toEqual([unwound(2, '2019-03-01', '7000000')]);
    expect(ledger.when(unwind('2019-03-01'))).toEqual([]);
    expect(ledger.show('positions', {}, '2019-03-01')).toMatchObject([{ notional: '0.00', status: 'unwound' }]);
  });

  it('takes two like partial unwinds as two, with a warning', () => {
    const ledger = ledgerWith(CROSSOVER, trade(), unwind('2019-02-01', { notional: '100' }));
    expect(ledger.when(unwind('2019-02-01', { notional: '100' }))).toEqual([unwound(2, '2019-02-01', '100')]);
    expect(ledger.warnings).toEqual([expect.stringContaining('supersedes 3')]);
  });

  it('corrects the unwind that supersedes names, and never reuses the number of a voided one', () => {
    const ledger = ledgerWith(CROSSOVER, trade(), unwind('2019-02-01', HALF));
    const supersedes = logPositionOfLast(ledger, 'TradeUnwound');
    expect(ledger.when(corrected(unwind('2019-02-04'), { supersedes }))).toEqual([unwound(1, '2019-02-04', '7200000')]);
    ledger.when(voidLast(ledger, 'TradeUnwound'));
    expect(ledger.when(unwind('2019-02-05', HALF))).toEqual([unwound(2, '2019-02-05', '3600000')]);
  });

  it.each([
    [unwind('2019-07-01', { notional: '3600001' }), 'overdrawn', 'notional', 'only 3600000 open'],
    [unwind('2019-02-01', { notional: '3600001' }), 'overdrawn', 'notional', 'later dealings'],
    [unwind('2019-02-01'), 'overdrawn', 'notional', 'later dealings'],
    [unwind('2019-01-09'), 'before-trade', 'date', '2019-01-10'],
    [unwind('2023-12-20'), 'matured', 'date', 'maturity'],
    [unwind('2019-07-01', { trade: 'U' }), 'unknown-trade', 'trade', 'no trade U'],
    [unwind('2019-07-01', { trade: 'O' }), 'not-a-position', 'trade', 'CloseOutOption'],
    [corrected(trade({ notional: '3599999' })), 'has-dependents', undefined, 'the unwind of T'],
    [corrected(trade({ tradeDate: '2019-06-04' })), 'has-dependents', undefined, 'the unwind of T'],
    [{ type: 'Void', position: 2, reason: 'A mistake' }, 'has-dependents', undefined, 'the unwind of T'],
  ])('refuses %j', (command, code, field, text) => {
    const ledger = ledgerWith(CROSSOVER, trade(), option(), unwind('2019-06-03', HALF));
    expect(ledger.refusal(command)).toEqual(refused(code, field, text));
  });

  it('gives each later flow as one row on the face still open', () => {
    const ledger = ledgerWith(
      CROSSOVER,
      trade(),
      defaults('Ash', '2019-01-18', '2019-02-14'),
      unwind('2019-02-01', { ...HALF, price: '98' }),
    );
    expect(flows(ledger, '2019-02-01', '2019-03-20')).toEqual([
      '2019-02-01 unwind 72000.00',
      '2019-02-01 unwind-accrued -22000.00',
      '2019-02-15 protection 270000.00',
      '2019-02-15 default-accrual -1500.00',
      '2019-03-20 coupon -40500.00',
    ]);
  });

  it('still pays the coupon of the next day, as the unwind accrues nothing of it', () => {
    const ledger = ledgerWith(CROSSOVER, trade(), unwind('2019-03-19'));
    expect(flows(ledger, '2019-03-19', '2024-01-01')).toEqual(['2019-03-20 coupon -90000.00']);
  });

  it('takes protection that falls on its own day, and unwinds the reduced factor', () => {
    const ledger = ledgerWith(
      CROSSOVER,
      trade(),
      defaults('Ash', '2019-01-18', '2019-02-14'),
      unwind('2019-02-15', { price: '99' }),
    );
    expect(flows(ledger, '2019-02-15', '2024-01-01')).toEqual([
      '2019-02-15 unwind 64800.00',
      '2019-02-15 unwind-accrued -52200.00',
      '2019-02-15 protection 540000.00',
      '2019-02-15 default-accrual -3000.00',
    ]);
  });
});

describe('RollPosition', () => {
  const SPRING = roll('iTraxx.Crossover', 31, '2019-03-20');
  const rollOver = (more = {}) => ({
    ...unwind('2019-03-21'),
    type: 'RollPosition',
    newTrade: 'N',
    newPrice: '99',
    ...more,
  });

  it('unwinds a position and books the same in the newest series', () => {
    const ledger = ledgerWith(CROSSOVER, SPRING, trade({ protection: 'sell', accrual: 'exclusive' }));
    const terms = {
      book: 'main',
      ...INDEX,
      series: 31,
      protection: 'sell',
      accrual: 'exclusive',
      tradeDate: '2019-03-21',
    };
    expect(ledger.when(rollOver())).toEqual([
      unwound(1, '2019-03-21', '7200000', { rolledInto: 'N' }),
      { type: 'TradeBooked', data: { trade: 'N', ...terms, notional: '7200000', price: '99' } },
    ]);
    expect(ledger.when(rollOver())).toEqual([]);
  });

  it('repeats and corrects a partial roll as one fact', () => {
    const ledger = ledgerWith(CROSSOVER, SPRING, trade(), rollOver(HALF));
    expect(ledger.when(rollOver(HALF))).toEqual([]);
    ledger.when(corrected(rollOver({ notional: '200000', newNotional: '250000' })));
    expect(lines(ledger.show('positions', {}, '2019-04-01'), 'trade', 'notional')).toEqual([
      'N 250000.00',
      'T 7000000.00',
    ]);
  });

  it('rolls a tranche into the newest series that has it', () => {
    const later = [roll('iTraxx.Crossover', 32, '2019-09-20'), roll('iTraxx.Crossover', 33, '2020-03-20')];
    const ledger = ledgerWith(CROSSOVER, SPRING, later, trade({ tranche: '0-10' }), rollOver({ date: '2020-04-01' }));
    expect(ledger.show('positions', { trade: 'N' })).toMatchObject([{ series: 32, tranche: '0-10' }]);
  });

  it.each([
    [{ date: '2019-03-19' }, 'no-newer-series', 'newSeries', 'RollSeries'],
    [{ newSeries: 30 }, 'no-newer-series', 'newSeries', 'later one'],
    [{ newTrade: 'T' }, 'id-taken', 'newTrade', 'already a trade'],
    [{ newPrice: undefined }, 'one-of-fields', 'newPrice', 'newSpreadBp'],
  ])('refuses %j', (terms, code, field, text) => {
    expect(ledgerWith(CROSSOVER, SPRING, trade()).refusal(rollOver(terms))).toEqual(refused(code, field, text));
  });
});
