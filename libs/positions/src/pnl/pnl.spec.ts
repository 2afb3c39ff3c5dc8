import { marketOn } from '../marks/testing/market';
import {
  confirm,
  corrected,
  CROSSOVER,
  defaults,
  exercise,
  ledgerWith,
  lines,
  NAMES,
  option,
  quote,
  rate,
  trade,
  unwind,
  voidLast,
} from '../testing/ledger';

const pnl = (ledger, keys, asOf, ...columns) => lines(ledger.show('pnl', keys, asOf), ...columns);
const priced = (date, price) => quote(date, { price });
const transfer = (date, to) => ({ type: 'TransferTrade', trade: 'T', date, ...to });

it('keeps a coupon in the carry of a trade that is closed on its eve', () => {
  const ledger = ledgerWith(CROSSOVER, trade(), unwind('2019-03-19'));
  expect(pnl(ledger, {}, '2019-03-19', 'carry')).toEqual(['-1000.00']);
  expect(pnl(ledger, {}, '2019-03-20', 'carry', 'total')).toEqual(['0.00 0.00']);
  expect(pnl(ledger, {}, '2019-03-21')).toEqual([]);
});

it('earns a whole day on the eve of a coupon date on which the factor falls', () => {
  const ledger = ledgerWith(CROSSOVER, trade(), defaults('Ash', '2019-03-01', '2019-03-19'));
  expect(pnl(ledger, {}, '2019-03-19', 'carry')).toEqual(['-1000.00']);
});

it("starts by default from the business day before in the series' calendar", () => {
  expect(pnl(ledgerWith(CROSSOVER, trade()), {}, '2019-04-23', 'from', 'carry')).toEqual(['2019-04-18 -5000.00']);
});

it('leaves a trade with no mark out of the price and total of every sum, and counts it', () => {
  const ledger = ledgerWith(
    CROSSOVER,
    trade(),
    trade({ trade: 'V', tranche: '0-10' }),
    priced('2019-02-04', 99),
    priced('2019-02-05', 98),
  );
  for (const by of ['book', 'counterparty', 'currency']) {
    expect(pnl(ledger, { by }, '2019-02-05', 'price', 'carry', 'total', 'missing')).toEqual([
      '72000.00 -2000.00 71000.00 1',
    ]);
  }
  ledger.show('pnl', {}, '2019-02-05');
  expect(ledger.notes.at(-1)).toMatch(/^Total in EUR: 71000.00 .* leave out 1 trade with no mark/);
  expect(() => ledger.explain('pnl', { trade: 'V' }, '2019-02-05')).toThrow('EUR.SWAP.5Y');
});

it('needs the mark of a transfer only where it parts two rows, and joins the days of a book that has a trade twice', () => {
  const ledger = ledgerWith(CROSSOVER, trade(), priced('2019-02-01', 99), priced('2019-04-01', 98)).given(
    transfer('2019-02-20', { book: 'wings' }),
    transfer('2019-03-01', { book: 'main' }),
  );
  const from = '2019-02-01';
  expect(pnl(ledger, { from }, '2019-04-01', 'price', 'missing')).toEqual(['72000.00 0']);
  expect(pnl(ledger, { from, by: 'book' }, '2019-04-01', 'book', 'price', 'carry', 'missing')).toEqual([
    'main null -50000.00 1',
    'wings null -9000.00 1',
  ]);
});

it('gives a partial exercise only the accrued of its own face', () => {
  const ledger = ledgerWith(CROSSOVER, option(), { ...exercise(), notional: '3600000' }, priced('2019-05-15', 97));
  expect(pnl(ledger, { from: '2019-01-09' }, '2019-05-15', 'trade', 'price', 'carry')).toEqual([
    'O -108000.00 28500.00',
    'O/index 108000.00 -28500.00',
  ]);
});

describe('settled cash', () => {
  const settled = (terms) => {
    const ledger = ledgerWith();
    ledger.now = '2019-01-31T12:00:00.000Z';
    ledger.given(CROSSOVER, rate('2019-01-10'), trade(terms), confirm('2019-01-31', { book: 'main' }));
    ledger.now = '2019-02-05T12:00:00.000Z';
    return ledger;
  };

  it('stands when its trade is voided, and is taken back on that day', () => {
    const ledger = settled({ price: '99' });
    ledger.given(voidLast(ledger, 'TradeBooked'));
    expect(pnl(ledger, { from: '2019-01-09' }, '2019-02-04', 'trade', 'total')).toEqual(['T -50000.00']);
    expect(pnl(ledger, {}, '2019-02-05', 'adjustments', 'total')).toEqual(['50000.00 50000.00']);
  });

  it.each([
    ['trade', corrected(trade({ spreadBp: '310' }))],
    ['rate', corrected(rate('2019-01-10', '1.5'))],
    ['series', corrected({ ...CROSSOVER, recoveryPct: '30' })],
  ])('is adjusted on the day that its %s is corrected, and on no other', (_, correction) => {
    const ledger = settled({ spreadBp: '300' }).given(correction);
    const [{ amount }] = ledger.show('cashflows', { kind: 'adjustment' }, '2019-02-28');
    const adjustments = ['2019-02-04', '2019-02-05', '2019-02-06'].flatMap((asOf) =>
      pnl(ledger, {}, asOf, 'adjustments'),
    );
    expect(adjustments).toEqual(['0.00', amount, '0.00']);
  });
});

it('starts a carried-in trade at its opening mark, and warns of a period that reaches further back', () => {
  const { type, size, ...series } = CROSSOVER;
  const loaded = {
    ...series,
    type: 'LoadSeries',
    openingDate: '2019-02-04',
    version: 1,
    constituents: NAMES,
    factor: 1,
  };
  const ledger = ledgerWith(loaded, trade(), priced('2019-02-04', 99), priced('2019-02-05', 98));
  expect(pnl(ledger, {}, '2019-02-05', 'price', 'carry')).toEqual(['72000.00 -1000.00']);
  expect(pnl(ledger, {}, '2019-02-04', 'price')).toEqual(['72000.00']);
  expect(ledger.notes).toContainEqual(expect.stringContaining('Start from the opening date'));
});

it('explains a P&L by both marks and the flows between them', () => {
  const ledger = ledgerWith(CROSSOVER, trade(), priced('2019-03-19', 99), priced('2019-03-20', 98));
  const { value, terms, sources } = ledger.explain('pnl', { trade: 'T' }, '2019-03-20');
  expect(value).toBe('71000.00');
  expect(lines(terms, 'part', 'name', 'value')).toEqual(
    expect.arrayContaining([
      'close of 2019-03-19 accrued -90000.00',
      'flows coupon:2019-03 -90000.00',
      'P&L price 72000.00',
    ]),
  );
  expect(sources.filter((position) => ledger.facts.event(position).type === 'QuoteRecorded')).toHaveLength(2);
});

it('gives each weekday in one request, as the pnl view gives it', () => {
  const ledger = ledgerWith(
    CROSSOVER,
    trade(),
    marketOn('2019-03-14'),
    marketOn('2019-03-19', 320),
    transfer('2019-03-20', { book: 'wings' }),
  );
  const days = ledger.show('daily-pnl', { book: 'main', from: '2019-03-14' }, '2019-03-22');
  expect(lines(days, 'date')).toEqual(['2019-03-15', '2019-03-18', '2019-03-19', '2019-03-20']);
  for (const { date, ...figures } of days)
    expect(ledger.show('pnl', { book: 'main', by: 'book' }, date)).toMatchObject([figures]);
});

it.each([
  ['pnl', { from: '2019-02-06' }, 'is after the as-of date'],
  ['pnl', { book: 'mian' }, 'There is no book mian'],
  ['pnl', { from: '2019-02-01', start: '2019-02-04' }, 'Give one of them'],
  ['daily-pnl', { from: '2016-01-01' }, 'more than two years'],
])('refuses %s with %j', (view, keys, message) => {
  expect(() => ledgerWith(CROSSOVER, trade()).show(view, keys, '2019-02-05')).toThrow(message);
});
