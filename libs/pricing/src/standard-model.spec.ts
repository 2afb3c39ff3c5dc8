import { readFileSync } from 'node:fs';
import { addDays } from '@rollbook/conventions';
import fc from 'fast-check';
import { DiscountCurve, maturityOfTenor, spreadFromUpfront, upfrontFromSpread, valueAtPrice, valueAtSpread } from '.';

const CDS = { tradeDate: '2020-11-10', maturity: '2025-12-20', couponBp: 500, recovery: 0.3, discount: 0.004 };

describe('the ISDA standard model', () => {
  it('gives every column of the grid, and each spread back from its upfront', () => {
    const lines = readFileSync('test/fixtures/isda-grid.csv', 'utf8').trim().split('\n').slice(1);
    expect(lines).toHaveLength(400);
    for (const line of lines) {
      const [tradeDate, maturity, ...figures] = line.split(',');
      const [couponBp, spreadBp, recovery, discount, upfront, days, accrued, price, rpv01, dv01] = figures.map(Number);
      const cds = { tradeDate, maturity, couponBp, recovery, discount };
      expect(valueAtSpread(cds, spreadBp)).toMatchObject({
        cleanUpfront: expect.closeTo(upfront, 11),
        accruedDays: days,
        accrued: expect.closeTo(accrued, 11),
        cleanPrice: expect.closeTo(price, 9),
        rpv01: expect.closeTo(rpv01, 10),
        spreadDv01: expect.closeTo(dv01, 11),
      });
      expect(spreadFromUpfront(cds, upfront)).toBeCloseTo(spreadBp, 5);
    }
  });

  it("turns the 2021 primer's CDX.NA.HY spread into its price, and back", () => {
    const value = valueAtSpread(CDS, 332.8);
    expect(value.hazardRate).toBeCloseTo(0.048181454283, 11);
    expect(value.cleanUpfront).toBeCloseTo(-0.076036632738, 11);
    expect(valueAtPrice(CDS, value.cleanPrice).spreadBp).toBeCloseTo(332.8, 8);
  });

  it('prices on a flat curve as on its rate, wherever the nodes and the curve date fall', () => {
    const days = [3, 45, 46, 400, 1000];
    const factors = days.map((day) => ({ date: addDays('2020-11-01', day), factor: Math.exp((-0.004 * day) / 365) }));
    const discount = new DiscountCurve('2020-11-01', factors);
    expect(upfrontFromSpread({ ...CDS, discount }, 332.8)).toBeCloseTo(upfrontFromSpread(CDS, 332.8), 13);
  });

  it('finds every spread again from its upfront', () => {
    const inputs = fc.record({
      day: fc.integer({ min: 0, max: 11_000 }),
      tenor: fc.constantFrom('6M', '1Y', '5Y', '10Y', '30Y'),
      couponBp: fc.constantFrom(0, 25, 100, 500),
      spreadBp: fc.oneof(fc.integer({ min: 1, max: 500 }), fc.integer({ min: 500, max: 50_000 })),
      recoveryPct: fc.integer({ min: 0, max: 90 }),
      rateBp: fc.integer({ min: -100, max: 1500 }),
    });
    const property = fc.property(inputs, ({ day, tenor, couponBp, spreadBp, recoveryPct, rateBp }) => {
      const tradeDate = addDays('2004-01-01', day);
      const maturity = maturityOfTenor(tradeDate, tenor);
      const cds = { tradeDate, maturity, couponBp, recovery: recoveryPct / 100, discount: rateBp / 10_000 };
      const upfront = upfrontFromSpread(cds, spreadBp);
      // Close to the whole loss, the upfront no longer tells one spread from another.
      fc.pre(upfront < 0.99 * (1 - cds.recovery));
      expect(spreadFromUpfront(cds, upfront) / spreadBp).toBeCloseTo(1, 7);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  it('gives a riskless name the whole annuity', () => {
    expect(valueAtSpread({ ...CDS, discount: 0 }, 0)).toMatchObject({
      hazardRate: 0,
      rpv01: expect.closeTo(1866 / 360, 12),
    });
  });

  it.each([130, 25])('refuses a price of %d, which no spread gives', (price) => {
    expect(() => valueAtPrice(CDS, price)).toThrow(`No spread gives a price of ${price}. With this coupon`);
  });

  it.each([
    [{ maturity: '2020-11-10' }, 100, 'maturity 2020-11-10 is not after 2020-11-10'],
    [{ tradeDate: '2020-02-30' }, 100, 'tradeDate must be a real date'],
    [{ recovery: 40 }, 100, 'recovery must be a fraction'],
    [{ discount: 3 }, 100, 'rate must be a fraction'],
    [{ couponBp: NaN }, 100, 'couponBp must be a number'],
    [{}, -1, 'spreadBp must be a number of at least 0'],
    [{}, 1e12, 'No hazard rate gives'],
    [
      { discount: new DiscountCurve('2021-01-04', [{ date: '2022-01-04', factor: 0.99 }]) },
      100,
      "the curve's 2021-01-04",
    ],
  ])('refuses %j at %d bp', (change, spreadBp, message) => {
    expect(() => valueAtSpread({ ...CDS, ...change }, spreadBp)).toThrow(message);
  });
});
