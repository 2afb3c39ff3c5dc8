import { addDays, daysBetween } from '@rollbook/conventions';
import fc from 'fast-check';
import { contractDates, impliedVolatility, optionRisk, valueOption, volatilityAt } from '..';
import { defaultsOf, gridRows, indexOf } from '../testing/grids';

const INDEX = { tradeDate: '2020-11-10', maturity: '2025-12-20', couponBp: 500, recovery: 0.3, discount: 0.03 };
const PAYER = { kind: 'payer', expiry: '2021-02-17', strikePrice: 104 };
const OF_SPREAD = { of: 'spread', volatility: 0.5 };

const discountFrom = (expiry) => {
  const [near, far] = [INDEX.tradeDate, expiry].map((date) => contractDates(date, INDEX.maturity).cashSettlement);
  return Math.exp((-INDEX.discount * daysBetween(near, far)) / 365);
};

describe('an index option', () => {
  it('gives every column of the grid', () => {
    const rows = gridRows('option');
    expect(rows).toHaveLength(64);
    for (const row of rows) {
      const { weight, loss } = defaultsOf(row.defaults_since);
      const strike = { [row.strike_type === 'price' ? 'strikePrice' : 'strikeBp']: row.strike };
      const factors = { factorAtTrade: row.factor_at_trade, factor: row.factor_at_trade - weight, loss };
      const market = [indexOf(row), row.index_spread_bp, { kind: row.kind, expiry: row.expiry, ...strike, ...factors }];
      const recorded = { of: row.vol_type, volatility: row.vol };
      expect({ ...valueOption(...market, recorded), ...optionRisk(...market, recorded) }).toEqual({
        forwardPrice: expect.closeTo(row.forward_price, 7),
        adjustedStrike: expect.closeTo(row.adjusted_strike, 7),
        premium: expect.closeTo(row.premium, 9),
        spreadDv01: expect.closeTo(row.dv01, 9),
        delta: expect.closeTo(row.delta, 5),
        vega: expect.closeTo(row.vega, 9),
      });
      const implied = () => impliedVolatility(...market, row.quoted_premium_bp / 10_000, row.vol_type);
      if (row.implied_vol === undefined) expect(implied).toThrow(/no volatility/i);
      else expect(implied()).toBeCloseTo(row.implied_vol, 7);
    }
  });

  it('is worth the forward as a payer less a receiver', () => {
    const market = fc.record({
      spreadBp: fc.integer({ min: 0, max: 5000 }),
      days: fc.integer({ min: 0, max: 700 }),
      strike: fc.oneof(fc.record({ strikePrice: fc.nat(130) }), fc.record({ strikeBp: fc.nat(3000) })),
      gone: fc.nat(30),
      of: fc.constantFrom('spread', 'price'),
      volatility: fc.nat(500).map((pct) => pct / 100),
    });
    const isForward = fc.property(market, ({ spreadBp, days, strike, gone, ...volatility }) => {
      const expiry = addDays(INDEX.tradeDate, days);
      const terms = { expiry, ...strike, factorAtTrade: 0.98, factor: 0.98 - gone / 100, loss: gone / 150 };
      const [payer, receiver] = ['payer', 'receiver'].map((kind) =>
        valueOption(INDEX, spreadBp, { kind, ...terms }, volatility),
      );
      const forward = (discountFrom(expiry) * terms.factor * (payer.adjustedStrike - payer.forwardPrice)) / 98;
      expect(payer.premium - receiver.premium).toBeCloseTo(forward, 7);
    });
    fc.assert(isForward, { seed: 16, numRuns: 300 });
  });

  it("counts a spun-off name at its own forward, so that one at the index's spread changes no forward", () => {
    const flat = { of: 'price', volatility: 0 };
    const split = { ...PAYER, factor: 0.9, spunOff: [{ weight: 0.1, spreadBp: 700 }] };
    expect(valueOption(INDEX, 700, split, flat).premium).toBeCloseTo(valueOption(INDEX, 700, PAYER, flat).premium, 12);
  });

  it('is worth its losses less its strike once no name is left', () => {
    const { premium, adjustedStrike } = valueOption(INDEX, 400, { ...PAYER, factor: 0, loss: 0.6 }, OF_SPREAD);
    expect([premium, adjustedStrike]).toEqual([expect.closeTo(0.64 * discountFrom(PAYER.expiry), 12), undefined]);
  });

  it('refuses a premium that no volatility gives, with the range that is possible', () => {
    expect(() => impliedVolatility(INDEX, 400, PAYER, 0.9, 'spread')).toThrow(/above [\d.]+ bp.*at most [\d.]+ bp/);
  });

  it.each([
    [{ kind: 'call' }, {}, 'kind must be payer or receiver'],
    [{ strikeBp: 400 }, {}, 'exactly one of strikePrice and strikeBp'],
    [{ expiry: '2026-01-21' }, {}, 'expiry must be before'],
    [{ factorAtTrade: 0.9, factor: 1 }, {}, 'factor must be'],
    [{}, { of: undefined }, 'of must be spread or price'],
    [{}, { volatility: 50 }, 'volatility must be a fraction'],
  ])('names the input at fault in %j %j', (terms, volatility, message) => {
    expect(() => valueOption(INDEX, 400, { ...PAYER, ...terms }, { ...OF_SPREAD, ...volatility })).toThrow(message);
  });
});

describe('a volatility surface', () => {
  const points = [
    { expiry: '2021-01-11', strike: 50, volatility: 0.4 },
    { expiry: '2021-01-11', strike: 70, volatility: 0.6 },
    { expiry: '2021-01-31', strike: 60, volatility: 0.7 },
  ];

  it.each([
    ['linear in the strike', '2021-01-01', '2021-01-11', 55, 0.45],
    ['linear in total variance', '2021-01-01', '2021-01-21', 60, Math.sqrt((10 * 0.25 + 30 * 0.49) / 2 / 20)],
    ['flat before and below', '2021-01-01', '2021-01-05', 10, 0.4],
    ['flat after and above', '2021-01-01', '2021-06-16', 99, 0.7],
    ['blind to what has expired', '2021-01-12', '2021-01-20', 50, 0.7],
  ])('is %s', (_, date, expiry, strike, volatility) => {
    expect(volatilityAt(points, date, expiry, strike)).toBeCloseTo(volatility, 12);
  });

  it('has no value once all of it has expired', () => {
    expect(volatilityAt(points, '2021-01-31', '2021-02-17', 60)).toBeUndefined();
  });
});
