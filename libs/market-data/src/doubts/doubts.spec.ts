import { addDays } from '@rollbook/conventions';
import { fixing, IG, ledgerWith, quote } from '../testing/ledger';

const warningsOf = (...commands) => ledgerWith(...commands).warnings;
const saying = (words) => [expect.stringContaining(words)];
const priced = (date, price) => quote(date, undefined, { price });

describe('a spread', () => {
  it.each([
    [100, 150, false],
    [100, 150.01, true],
    [293.76, 440.64, false],
    [60, 40, false],
    [60, 39.99, true],
    [4, 9, false],
    [4, 9.01, true],
  ])('from %d to %d bp is doubted: %s', (last, next, isDoubted) => {
    const warnings = warningsOf(quote('2024-04-02', last), quote('2024-04-03', next));
    expect(warnings).toEqual(isDoubted ? saying(`${last} bp on 2024-04-02`) : []);
  });

  it('is held against the last before it, however old, and not against a later one', () => {
    const history = [quote('2024-04-02', 50), quote('2025-04-02', 200)];
    expect(warningsOf(...history)).toEqual(saying('50 bp on 2024-04-02'));
    expect(warningsOf(...history, quote('2025-03-31', 200))).toEqual([]);
    expect(warningsOf(...history, quote('2024-09-02', 55))).toEqual([]);
  });

  it('in a file that runs backwards is held against the next', () => {
    expect(warningsOf(quote('2024-04-03', 50), quote('2024-04-02', 500))).toEqual(saying('50 bp on 2024-04-03'));
  });

  it('is not doubted again when it is repeated', () => {
    expect(warningsOf(quote('2024-04-02', 50), quote('2024-04-03', 500), quote('2024-04-03', 500))).toEqual([]);
  });

  it('of a single name is held against its own tenor and tier', () => {
    const name = (date, spreadBp, more) => ({
      type: 'RecordSingleNameQuote',
      entity: 'Ash',
      tenor: '5Y',
      date,
      spreadBp,
      ...more,
    });
    expect(warningsOf(name('2024-04-02', 80), name('2024-04-30', 800))).toEqual(saying('80 bp on 2024-04-02'));
    expect(warningsOf(name('2024-04-02', 80), name('2024-04-03', 800, { tier: 'subordinated' }))).toEqual([]);
  });

  it.each([1, -1])('in a long history of step %d is checked without reading the whole of it', (step) => {
    const ledger = ledgerWith(quote('2025-04-02', 50));
    const within = jest.spyOn(ledger.book.table('QuoteRecorded'), 'within');
    for (let days = 1; days < 50; days++) ledger.when(quote(addDays('2025-04-02', days * step), 50));
    expect(within).not.toHaveBeenCalled();
  });
});

describe('a price', () => {
  it('is doubted by its spread, also with no rate for the day', () => {
    expect(warningsOf(priced('2024-04-02', 102.2), priced('2024-04-03', 102.1))).toEqual([]);
    expect(warningsOf(priced('2024-04-02', 102.2), priced('2024-04-03', 100.2))).toEqual(saying('102.2 ('));
  });

  it.each([10.22, 122])('of %d is one that no spread gives', (price) => {
    expect(warningsOf(priced('2024-04-02', price))).toEqual(saying('No spread gives'));
    expect(warningsOf(priced('2024-04-02', 102.2), priced('2024-04-03', price))).toEqual(saying('was 102.2'));
  });
});

describe('a rate', () => {
  it.each([
    ['SOFR', 1.2, 2.2, false],
    ['SOFR', 1.2, 2.21, true],
    ['SOFR', 5.3, 0.053, true],
    ['EURUSD', 1.08, 1.1, false],
    ['EURUSD', 1.08, 0.926, true],
  ])('%s from %d to %d is doubted: %s', (name, last, next, isDoubted) => {
    const warnings = warningsOf(fixing(name, '2024-01-02', last), fixing(name, '2024-04-03', next));
    expect(warnings).toEqual(isDoubted ? saying(`${last} on 2024-01-02`) : []);
  });

  it('in a curve is held against the same rate of the last curve', () => {
    const built = (date, rate) => ({
      type: 'BuildDiscountCurve',
      currency: 'USD',
      date,
      swapsPct: { '2Y': rate, '5Y': 4.5 },
    });
    const given = (factor) => ({
      type: 'RecordDiscountCurve',
      currency: 'USD',
      date: '2024-04-03',
      factors: { '2029-04-03': factor },
    });
    expect(warningsOf(built('2024-04-02', 4.9), built('2024-04-03', 0.49))).toEqual(saying('2Y swap rate at 0.49'));
    expect(warningsOf(built('2024-04-02', 4.9), given(0.8))).toEqual([]);
    expect(warningsOf(built('2024-04-02', 4.9), given(0.98))).toEqual(saying('five-year zero rate'));
  });
});

it("a fixing's name is doubted when it is new and close to a known one", () => {
  const named = (name, date = '2024-04-02') => fixing(name, date, 4);
  expect(warningsOf(named('SOFT'))).toEqual(saying('close to SOFR'));
  expect(warningsOf(named('UDS.SWAP.5Y'))).toEqual(saying('close to USD.SWAP.5Y'));
  expect(warningsOf(named('DESK.FUNDING'), named('DESK.FUNDNG'))).toEqual(saying('close to DESK.FUNDING'));
  expect(warningsOf(named('SOFT'), named('SOFT', '2024-09-02'))).toEqual([]);
  for (const name of ['SONIA', 'USD.SWAP.10Y', 'EFFR']) expect(warningsOf(named(name))).toEqual([]);
});

it('a volatility is doubted where it looks like the other type', () => {
  const volatility = (volatilityPct, of) => ({
    type: 'RecordVolatility',
    ...IG,
    date: '2024-04-02',
    expiry: '2024-06-19',
    strikeBp: 60,
    volatilityPct,
    of,
  });
  expect([volatility(50, 'spread'), volatility(6, 'price')].flatMap((each) => warningsOf(each))).toEqual([]);
  expect(warningsOf(volatility(50, 'price'))).toEqual(saying('high for a price'));
  expect(warningsOf(volatility(0.5, 'spread'))).toEqual(saying('low for a spread'));
});
