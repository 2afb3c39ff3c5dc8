import {
  auction,
  corrected,
  CROSSOVER,
  declare,
  defaults,
  exercise,
  flows,
  INDEX,
  ledgerWith,
  lines,
  notionals,
  option,
  pollOut,
  quote,
  rate,
  refused,
  trade,
  trigger,
  unwind,
  voidLast,
} from '../testing/ledger';

const closeOut = (date, more = {}) => ({ type: 'CloseOutOption', trade: 'O', date, premiumBp: '100', ...more });
const own = (ledger, id = 'O') => flows(ledger, undefined, '2019-06-30', id);

describe('BookOption', () => {
  it('records the expiry that a term gives', () => {
    const terms = {
      trade: 'O',
      book: 'main',
      ...INDEX,
      kind: 'payer',
      side: 'buy',
      notional: '7200000',
      tradeDate: '2019-01-10',
    };
    expect(ledgerWith(CROSSOVER).when(option({ expiry: undefined, term: '2M' }))).toEqual([
      { type: 'OptionBooked', data: { ...terms, expiry: '2019-02-20', strikePrice: '98', premiumBp: '50' } },
    ]);
  });

  it('counts a term from the third Wednesday strictly after the trade date', () => {
    const [{ data }] = ledgerWith(CROSSOVER).when(option({ expiry: undefined, term: '1M', tradeDate: '2019-01-16' }));
    expect(data.expiry).toBe('2019-02-20');
  });

  it.each([
    [{ expiry: '2019-05-25' }, 'invalid-expiry', 'expiry', '2019-05-15'],
    [{ expiry: '2018-12-19' }, 'invalid-expiry', 'expiry', 'tradeDate'],
    [{ expiry: undefined, term: '6Y' }, 'invalid-expiry', 'term', 'matures'],
    [{ term: '3M' }, 'one-of-fields', 'expiry', 'together'],
    [{ strikePrice: undefined }, 'one-of-fields', 'strikePrice', 'strikeBp'],
    [{ trade: 'T' }, 'id-taken', 'trade', 'a trade'],
  ])('refuses %j', (terms, code, field, text) => {
    expect(ledgerWith(CROSSOVER, trade()).refusal(option(terms))).toEqual(refused(code, field, text));
  });

  it('only warns of a strike off the standard increment', () => {
    expect(ledgerWith(CROSSOVER, option({ strikeBp: '312.5' })).warnings).toEqual([]);
    expect(ledgerWith(CROSSOVER, option({ strikeBp: '310' })).warnings).toEqual([expect.stringContaining('12.5')]);
  });

  it('charges the premium on the factor of its trade date', () => {
    const ledger = ledgerWith(CROSSOVER, defaults('Ash', '2018-10-01', '2018-11-01'), option({ side: 'sell' }));
    expect(own(ledger)).toEqual(['2019-01-10 premium 32400.00']);
  });
});

describe('ExerciseOption', () => {
  // A strike of 98 costs 144,000, and 57 days have accrued.
  it.each([
    ['payer', 'buy', 'buy', '-87000.00'],
    ['receiver', 'sell', 'buy', '-87000.00'],
    ['payer', 'sell', 'sell', '87000.00'],
    ['receiver', 'buy', 'sell', '87000.00'],
  ])('of a %s that the book did %s makes it %s protection', (kind, side, protection, amount) => {
    const ledger = ledgerWith(CROSSOVER, option({ kind, side }));
    expect(ledger.when(exercise())).toEqual([{ type: 'OptionExercised', data: { trade: 'O', date: '2019-05-15' } }]);
    expect(own(ledger)[1]).toBe(`2019-05-15 exercise ${amount}`);
    expect(lines(ledger.show('positions', {}, '2019-05-15'), 'trade', 'protection')).toEqual([`O/index ${protection}`]);
  });

  it("gives the index position that period's full coupon, even on its eve", () => {
    const ledger = ledgerWith(CROSSOVER, option({ expiry: '2019-06-19' }), exercise('2019-06-19'));
    expect(own(ledger)[1]).toBe('2019-06-19 exercise -52000.00');
    expect(own(ledger, 'O/index')).toEqual(['2019-06-20 coupon -92000.00']);
  });

  it('nets auctions effective by then, and leaves a pending name in the index', () => {
    const events = [...defaults('Ash', '2019-04-08', '2019-05-14'), ...defaults('Birch', '2019-04-08', '2019-05-15')];
    const ledger = ledgerWith(CROSSOVER, option(), events, exercise());
    expect(own(ledger)[1]).toBe('2019-05-15 exercise 447300.00');
    expect(own(ledger, 'O/index')).toEqual([
      '2019-05-16 protection 540000.00',
      '2019-05-16 default-accrual -2000.00',
      '2019-06-20 coupon -73600.00',
    ]);
  });

  it('nets a restructuring that has had its auction, with no notice', () => {
    const ledger = ledgerWith(
      CROSSOVER,
      option(),
      declare('Ash', '2019-04-08', 'restructuring'),
      auction('Ash', '2019-05-14', '25'),
      exercise(),
    );
    expect(own(ledger)[1]).toBe('2019-05-15 exercise 447300.00');
    expect(notionals(ledger, '2019-05-15')).toEqual(['O/index 6480000.00']);
  });

  it.each([
    ['restructured', [declare('Ash', '2019-04-08', 'restructuring')], [trigger('2019-05-16', { trade: 'O' })]],
    ['polled', [declare('Ash', '2019-04-08'), ...pollOut('Ash', '2019-04-10')], []],
  ])('hands over a %s name that awaits its auction', (_, before, after) => {
    const ledger = ledgerWith(CROSSOVER, option(), before, exercise(), after, auction('Ash', '2019-05-30', '25'));
    expect(own(ledger)[1]).toBe('2019-05-15 exercise -87000.00');
    expect(notionals(ledger, '2019-05-15')).toEqual(['O/index 6480000.00', 'O/Ash 720000.00']);
    expect(own(ledger, 'O/Ash')).toEqual(['2019-05-31 protection 540000.00', '2019-05-31 default-accrual -2000.00']);
    expect(own(ledger, 'O/index')).toEqual(['2019-06-20 coupon -82800.00']);
  });

  it('delivers a name that had no auction on the next business day', () => {
    const noAuction = { type: 'RecordNoAuction', entity: 'Ash', date: '2019-04-15' };
    const ledger = ledgerWith(CROSSOVER, option(), declare('Ash', '2019-04-08'), noAuction, exercise());
    expect(own(ledger, 'O/Ash')).toEqual(['2019-05-16 protection 720000.00', '2019-05-16 default-accrual -2000.00']);
  });

  it('spins off a later restructuring from the index position', () => {
    const ledger = ledgerWith(CROSSOVER, option(), exercise(), declare('Ash', '2019-06-03', 'restructuring'));
    expect(notionals(ledger, '2019-06-04')).toEqual(['O/index 6480000.00', 'O/index/Ash 720000.00']);
  });

  it('prices a spread strike as a trade at that spread on the day', () => {
    const ledger = ledgerWith(CROSSOVER, option({ strikeBp: '300' }));
    expect(ledger.refusal(exercise('2019-05-16')).message).toContain('EUR.SWAP.5Y is missing for 2019-05-16');
    ledger.given(rate('2019-05-16'), exercise('2019-05-16'), trade({ tradeDate: '2019-05-16', spreadBp: '300' }));
    const [exercised, upfront, accrued] = ledger
      .show('cashflows', { since: '2019-05-16' }, '2019-05-16')
      .map(({ amount }) => Number(amount));
    expect(exercised).toBeCloseTo(upfront + accrued, 2);
  });

  it.each(['2019-05-14', '2019-05-17'])('is refused on %s', (date) => {
    expect(ledgerWith(CROSSOVER, option()).refusal(exercise(date))).toEqual(
      refused('not-exercisable', 'date', '2019-05-16'),
    );
  });

  it('holds its option in place, and is held by an unwind', () => {
    const ledger = ledgerWith(CROSSOVER, option(), exercise(), unwind('2019-06-03', { trade: 'O/index' }));
    expect(ledger.refusal(corrected(option({ expiry: '2019-06-19' }))).code).toBe('has-dependents');
    expect(ledger.refusal(voidLast(ledger, 'OptionExercised')).code).toBe('has-dependents');
  });
});

describe('CloseOutOption', () => {
  it('returns a premium on the original factor, and leaves nothing to exercise', () => {
    const ledger = ledgerWith(CROSSOVER, option(), defaults('Ash', '2019-01-18', '2019-02-14'));
    expect(ledger.when(closeOut('2019-03-01'))).toEqual([
      {
        type: 'OptionClosedOut',
        data: { trade: 'O', number: 1, date: '2019-03-01', notional: '7200000', premiumBp: '100' },
      },
    ]);
    expect(ledger.when(closeOut('2019-03-01'))).toEqual([]);
    expect(own(ledger)).toEqual(['2019-01-10 premium -36000.00', '2019-03-01 close-out 72000.00']);
    expect(ledger.refusal(exercise()).code).toBe('closed-out');
  });

  it('in part leaves the rest to exercise', () => {
    const ledger = ledgerWith(CROSSOVER, option(), closeOut('2019-03-01', { notional: '3600000' }));
    expect(ledger.refusal(closeOut('2019-03-04', { notional: '3600001' })).code).toBe('overdrawn');
    expect(ledger.refusal(closeOut('2019-05-16')).code).toBe('not-closable');
    expect(own(ledger.given(exercise()))[2]).toBe('2019-05-15 exercise -43500.00');
    expect(ledger.refusal(closeOut('2019-03-04')).code).toBe('already-exercised');
  });
});

describe('the options view', () => {
  it('lapses an option after the business day that follows its expiry', () => {
    const ledger = ledgerWith(CROSSOVER, option());
    expect(['2019-05-16', '2019-05-17'].map((asOf) => ledger.show('options', {}, asOf)[0].status)).toEqual([
      'open',
      'lapsed',
    ]);
  });

  it.each([
    [{ strikePrice: '98' }, { price: '97' }, 'in'],
    [{ strikePrice: '98' }, { price: '98' }, 'at'],
    [{ strikePrice: '98', kind: 'receiver' }, { price: '97' }, 'out'],
    [{ strikeBp: '300' }, { spreadBp: '301' }, 'in'],
    [{ strikeBp: '300' }, { spreadBp: '300' }, 'at'],
    [{ strikeBp: '300' }, { price: '115' }, 'out'],
  ])('holds %j against the latest quote %j', (terms, quotation, moneyness) => {
    const ledger = ledgerWith(CROSSOVER, option(terms), rate('2019-02-01'), quote('2019-02-01', quotation));
    expect(ledger.show('options', {}, '2019-02-03')).toMatchObject([{ quoteDate: '2019-02-01', moneyness }]);
  });

  it('says which input a blank figure lacks', () => {
    const ledger = ledgerWith(CROSSOVER, option({ strikeBp: '300' }), quote('2019-02-01', { spreadBp: '300' }));
    expect(ledger.show('options', {}, '2019-02-03')).toMatchObject([{ adjustedStrike: null, moneyness: null }]);
    expect(ledger.notes).toEqual([expect.stringContaining('EUR.SWAP.5Y is missing for 2019-02-01')]);
  });
});

it('lets a credit event be declared on a name that only an option still holds', () => {
  const spring = { ...CROSSOVER, tranches: false };
  const ledger = ledgerWith(spring, declare('Ash', '2019-01-18', 'restructuring'));
  expect(ledger.refusal(declare('Ash', '2019-03-01')).code).toBe('nothing-exposed');
  ledger.given(option(), defaults('Ash', '2019-03-01', '2019-04-01'), exercise());
  expect(own(ledger)[1]).toBe('2019-05-15 exercise 447300.00');
});

it('exercises part of an option, and lets the rest lapse', () => {
  const ledger = ledgerWith(CROSSOVER, option());
  expect(ledger.refusal({ ...exercise(), notional: '7200001' })).toEqual(refused('overdrawn', 'notional', '7200000'));
  ledger.when({ ...exercise(), notional: '3600000' });
  expect(own(ledger)[1]).toBe('2019-05-15 exercise -43500.00');
  expect(notionals(ledger, '2019-05-15')).toEqual(['O/index 3600000.00']);
  expect(lines(ledger.show('options'), 'status', 'exercised')).toEqual(['exercised 3600000.00']);
});
