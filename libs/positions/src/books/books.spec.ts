import {
  auction,
  confirm,
  CROSSOVER,
  declare,
  defaults,
  ledgerWith,
  lines,
  option,
  pollOut,
  quote,
  rate,
  roll,
  trade,
  trigger,
  unwind,
} from '../testing/ledger';

const SOLD = trade({ trade: 'U', protection: 'sell', notional: '3600000' });

it('sums up each book by currency', () => {
  const dollars = [roll('CDX.NA.HY', 30, '2018-09-27'), trade({ trade: 'V', family: 'CDX.NA.HY' })];
  const ledger = ledgerWith(
    CROSSOVER,
    trade(),
    SOLD,
    option(),
    dollars,
    unwind('2019-02-01', { trade: 'V' }),
    defaults('Ash', '2019-01-18', '2019-02-14'),
  );
  expect(ledger.show('books', {}, '2019-03-01').map((row) => Object.values(row).join(' '))).toEqual([
    'main EUR 3 2 1 6480000.00 3240000.00 3240000.00',
    'main USD 1 0 0 0.00 0.00 0.00',
  ]);
});

describe('valuations', () => {
  const figures = (ledger, asOf) =>
    lines(ledger.show('valuations', {}, asOf), 'trade', 'cleanValue', 'accrued', 'markToMarket');

  it('are what an unwind at the latest quote would bring in', () => {
    const ledger = ledgerWith(CROSSOVER, trade(), rate('2019-02-01'), quote('2019-02-01', { spreadBp: '300' }));
    const [{ cleanValue, accrued, spreadBp }] = ledger.show('valuations', {}, '2019-02-01');
    ledger.when(unwind('2019-02-01', { price: undefined, spreadBp: '300' }));
    expect(lines(ledger.show('cashflows', { since: '2019-02-01' }), 'amount')).toEqual([cleanValue, accrued]);
    expect(spreadBp).toBe('300');
  });

  it('give DV01 as the gain from one more basis point', () => {
    const at = (spreadBp) =>
      ledgerWith(CROSSOVER, SOLD, rate('2019-02-01'), quote('2019-02-01', { spreadBp })).show(
        'valuations',
        {},
        '2019-02-01',
      )[0];
    expect(Number(at('300').dv01)).toBeLessThan(-1000);
    expect(Number(at('300').dv01)).toBeCloseTo(at('301').cleanValue - at('300').cleanValue, 1);
  });

  it('mark a price with no rate, and say what is left blank', () => {
    const ledger = ledgerWith(
      CROSSOVER,
      trade(),
      SOLD,
      trade({ trade: 'V', tranche: '0-10' }),
      quote('2019-02-01', { price: '98' }),
    );
    expect(figures(ledger, '2019-02-02')).toEqual([
      'T 144000.00 -45000.00 99000.00',
      'U -72000.00 22500.00 -49500.00',
      'V null -45000.00 null',
    ]);
    expect(ledger.notes).toEqual([expect.stringContaining('EUR.SWAP.5Y'), expect.stringContaining('1 position')]);
  });

  it('use only quotes of the version held', () => {
    const ledger = ledgerWith(
      CROSSOVER,
      trade(),
      pollOut('Ash', '2019-01-21'),
      trade({ trade: 'U', tradeDate: '2019-01-22' }),
      quote('2019-02-01', { price: '98' }),
    );
    expect(figures(ledger, '2019-02-01')).toEqual(['T null -44000.00 null', 'U 129600.00 -39600.00 90000.00']);
    expect(ledger.notes).toContainEqual(expect.stringContaining('version 1 has no 5Y quote'));
  });
});

describe('exposure', () => {
  const BOOK = [
    CROSSOVER,
    trade(),
    SOLD,
    trade({ trade: 'V', tranche: '0-10' }),
    trade({ trade: 'W', tranche: '10-20', protection: 'sell' }),
  ];
  const exposure = (ledger, keys, asOf) =>
    lines(ledger.show('exposure', keys, asOf), 'entity', 'netNotional', 'indexPayout', 'tranchePayout', 'pending');

  it("supposes the series' recovery, or the one given", () => {
    expect(exposure(ledgerWith(BOOK), { entity: 'ash' }, '2019-02-01')).toEqual([
      'Ash 360000.00 216000.00 4320000.00 false',
    ]);
    expect(exposure(ledgerWith(BOOK), { entity: 'ash', recoveryPct: '0' }, '2019-02-01')).toEqual([
      'Ash 360000.00 360000.00 7200000.00 false',
    ]);
  });

  it('is what the auction then pays, with earlier losses counted', () => {
    const ledger = ledgerWith(BOOK, defaults('Ash', '2019-01-18', '2019-02-14'), declare('Birch', '2019-03-01'));
    const rows = ledger.show('exposure', { recoveryPct: '10' }, '2019-03-01');
    expect(rows).toHaveLength(9);
    expect(rows[0]).toMatchObject({ entity: 'Birch', pending: true, positions: 4, payout: '-2556000.00' });
    const paid = ledger
      .given(auction('Birch', '2019-04-01', '10'))
      .show('cashflows', { kind: 'protection', since: '2019-04-01' });
    expect(paid.reduce((sum, { amount }) => sum + Number(amount), 0)).toBe(-2_556_000);
  });

  it('counts spun-off names, and after maturity only those awaiting an auction', () => {
    const ledger = ledgerWith(
      CROSSOVER,
      trade({ tenor: '3Y' }),
      declare('Ash', '2019-01-18', 'restructuring'),
      auction('Ash', '2019-02-14', '60'),
      declare('Birch', '2021-12-10'),
    );
    expect(exposure(ledger, { entity: 'Ash' }, '2019-03-01')).toEqual(['Ash 720000.00 432000.00 0.00 false']);
    expect(exposure(ledger, {}, '2021-12-21')).toEqual(['Birch 720000.00 432000.00 0.00 true']);
  });
});

describe('payments', () => {
  const due = (ledger, asOf, keys = {}) =>
    lines(ledger.show('payments', keys, asOf), 'settlementDate', 'receive', 'pay', 'net', 'status');

  it('are summed by settlement date', () => {
    expect(due(ledgerWith(CROSSOVER, trade(), SOLD), '2019-01-15')).toEqual([
      '2019-01-15 22000.00 11000.00 11000.00 due',
      '2019-03-20 45000.00 90000.00 -45000.00 upcoming',
    ]);
  });

  it('stay overdue until they are confirmed', () => {
    const ledger = ledgerWith(CROSSOVER, trade(), SOLD);
    expect(due(ledger, '2019-02-01', { through: '2019-02-28' })).toEqual([
      '2019-01-15 22000.00 11000.00 11000.00 overdue',
    ]);
    ledger.when(confirm('2019-01-15', { trade: 'U' }));
    expect(due(ledger, '2019-02-01', { through: '2019-02-28' })).toEqual(['2019-01-15 22000.00 0.00 22000.00 overdue']);
  });
});

describe('the agenda', () => {
  const items = (ledger, asOf, through, ...kinds) =>
    lines(
      ledger.agenda(asOf, through).filter(({ kind }) => kinds.includes(kind)),
      'due',
      'kind',
      'subject',
      'detail',
    );

  it('sums coupons and payments by book', () => {
    const ledger = ledgerWith(
      CROSSOVER,
      trade(),
      SOLD,
      confirm('2019-01-15', { trade: 'U' }),
      defaults('Ash', '2019-03-09', '2019-04-01'),
    );
    expect(items(ledger, '2019-03-19', '2019-04-08', 'coupon', 'payment')).toEqual([
      '2019-01-15 payment main EUR 22000.00 EUR net to receive, in 1 flow not yet confirmed as settled.',
      '2019-03-20 coupon main EUR 45000.00 EUR net to pay, in 2 coupons.',
      '2019-04-08 payment main EUR 270500.00 EUR net to receive, in 4 flows.',
    ]);
  });

  it('lists expiries until they lapse', () => {
    const ledger = ledgerWith(CROSSOVER, option(), option({ trade: 'P' }));
    expect(items(ledger, '2019-05-01', '2019-05-15', 'expiry')).toEqual([
      expect.stringMatching(/^2019-05-15 expiry main .*2 options \(O and P\)/),
    ]);
    expect(items(ledger, '2019-05-01', '2019-05-14', 'expiry')).toEqual([]);
    expect(items(ledger, '2019-05-17', '2019-05-31', 'expiry')).toEqual([]);
  });

  it('lists the positions that can still be triggered', () => {
    const ledger = ledgerWith(
      CROSSOVER,
      trade(),
      SOLD,
      declare('Ash', '2019-01-18', 'restructuring', { auctionDate: '2019-02-14' }),
      trigger('2019-01-25'),
    );
    expect(items(ledger, '2019-02-01', '2019-02-15', 'trigger')).toEqual([
      expect.stringMatching(/^2019-02-13 trigger Ash in main .*\(U\/Ash\)/),
    ]);
    expect(items(ledger.given(auction('Ash', '2019-02-14', '60')), '2019-02-14', '2019-02-28', 'trigger')).toEqual([]);
  });
});
