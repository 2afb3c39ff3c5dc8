import { groupBy } from '@rollbook/conventions';
import fc from 'fast-check';
import { bootstrapCorrelations, correlationsAt, TrancheModel, upfrontFromSpread } from '..';
import { defaultsOf, gridRows, indexOf } from '../testing/grids';

const INDEX = { tradeDate: '2020-11-10', maturity: '2025-12-20', couponBp: 100, recovery: 0.4, discount: 0.02 };
const LADDERS = [...groupBy(gridRows('tranche'), (row) => row.ladder).values()];

function modelOf(row) {
  const { count, weight, loss } = defaultsOf(row.defaults);
  const nameSpreadsBp = row.name_spreads_bp?.split(';').map(Number);
  const pool = { names: row.names - count, loss, factor: 1 - weight, nameSpreadsBp };
  return new TrancheModel(indexOf(row), row.index_spread_bp, pool);
}

const termsOf = (row) => ({ attach: row.attach, detach: row.detach, couponBp: row.coupon_bp });
const ladderOf = (points) => points.slice(1).map((detach, at) => ({ attach: points[at], detach, couponBp: 100 }));

describe('the Gaussian copula', () => {
  it('gives every column of the grid', () => {
    expect(LADDERS.flat()).toHaveLength(64);
    for (const rows of LADDERS) {
      const model = modelOf(rows[0]);
      expect(model.hazardScale).toBeCloseTo(rows[0].hazard_scale, 8);
      for (const row of rows) {
        const correlations = { attach: row.corr_attach, detach: row.corr_detach };
        expect({ ...model.value(termsOf(row), correlations), ...model.risk(termsOf(row), correlations) }).toEqual({
          factor: expect.closeTo(row.tranche_factor, 8),
          protection: expect.closeTo(row.protection, 9),
          rpv01: expect.closeTo(row.rpv01, 8),
          cleanUpfront: expect.closeTo(row.upfront, 9),
          spreadDv01: expect.closeTo(row.dv01, 9),
          delta: expect.closeTo(row.delta, 4),
        });
      }
    }
  });

  it('adds a whole ladder up to the index, whatever the correlations and the defaults', () => {
    const correlation = fc.double({ min: 0, max: 0.99, noNaN: true });
    const market = fc.record({
      spreadBp: fc.integer({ min: 5, max: 3000 }),
      gone: fc.integer({ min: 0, max: 24 }),
      recovery: fc.double({ min: 0, max: 1, noNaN: true }),
      isNamed: fc.boolean(),
      correlations: fc.tuple(correlation, correlation, correlation),
    });
    const addsUp = fc.property(market, ({ spreadBp, gone, recovery, isNamed, correlations }) => {
      const [names, factor] = [25 - gone, 1 - gone / 25];
      const nameSpreadsBp = isNamed ? Array.from({ length: names }, (_, at) => (spreadBp * (at + 3)) / 10) : undefined;
      const pool = { names, factor, loss: (1 - factor) * (1 - recovery), nameSpreadsBp };
      const model = new TrancheModel(INDEX, spreadBp, pool);
      const points = [0.03, 0.07, 0.15].map((detach, at) => ({ detach, correlation: correlations[at] }));
      const total = ladderOf([0, 0.03, 0.07, 0.15, 1]).reduce((sum, tranche) => {
        const value = model.value(tranche, correlationsAt(points, tranche));
        return sum + (tranche.detach - tranche.attach) * value.factor * value.cleanUpfront;
      }, 0);
      expect(total).toBeCloseTo(factor * upfrontFromSpread(INDEX, spreadBp), 10);
    });
    fc.assert(addsUp, { seed: 16, numRuns: 40 });
  });

  it('gives a named pool of equal spreads the value of a homogeneous one', () => {
    const valueOn = (pool, correlation) =>
      new TrancheModel(INDEX, 900, { names: 31, ...pool }).value(
        { attach: 0.1, detach: 0.7, couponBp: 500 },
        { attach: correlation, detach: correlation },
      ).cleanUpfront;
    for (const correlation of [0, 0.5, 0.99]) {
      expect(valueOn({ nameSpreadsBp: Array(31).fill(900) }, correlation)).toBeCloseTo(valueOn({}, correlation), 10);
    }
  });

  it('names the input at fault', () => {
    const model = new TrancheModel(INDEX, 60, { names: 125 });
    const [tranche] = ladderOf([0.03, 0.07]);
    expect(() => model.value(tranche, { attach: 0.3 })).toThrow('correlations.detach must be given');
    expect(() => model.value(tranche, { attach: 30, detach: 40 })).toThrow('correlations.attach must be a fraction');
    expect(() => model.value({ ...tranche, detach: 7 }, {})).toThrow('detach must be a fraction');
    expect(() => new TrancheModel(INDEX, 60, { names: 3, nameSpreadsBp: [1] })).toThrow('3 spreads');
    expect(() => new TrancheModel(INDEX, 600, { names: 1, nameSpreadsBp: [0.06] }).hazardScale).toThrow('scaled');
  });
});

describe('the bootstrap', () => {
  it("gives back the correlations of each of the grid's ladders", () => {
    for (const rows of LADDERS) {
      const quotes = rows.map((row) => ({ ...termsOf(row), cleanUpfront: row.upfront }));
      expect(bootstrapCorrelations(modelOf(rows[0]), quotes)).toEqual({
        points: rows
          .filter((row) => row.tranche_factor > 0 && row.detach < 1)
          .map((row) => ({ detach: row.detach, correlation: expect.closeTo(row.corr_detach, 4) })),
        residuals: [{ attach: rows.at(-1).attach, detach: 1, residual: expect.closeTo(0, 8) }],
      });
    }
  });

  const model = new TrancheModel(INDEX, 60, { names: 125 });
  const [equity, junior, senior] = ladderOf([0, 0.03, 0.07, 0.15]).map((each) => ({ ...each, cleanUpfront: 0.4 }));

  it('stops at a tranche that no correlation fits, and gives the upfronts that are possible', () => {
    const { points, unsolved } = bootstrapCorrelations(model, [equity, { ...junior, cleanUpfront: 0.9 }, senior]);
    const upfrontAt = (detach) => model.value(junior, { attach: points[0].correlation, detach }).cleanUpfront;
    expect(points).toHaveLength(1);
    expect(unsolved).toEqual({ attach: 0.03, detach: 0.07, upfronts: [upfrontAt(0), upfrontAt(0.99)] });
  });

  it('stops at a gap', () => {
    expect(bootstrapCorrelations(model, [senior, equity]).unsolved).toEqual({ attach: 0.03, detach: 0.07 });
    expect(bootstrapCorrelations(model, [junior])).toMatchObject({ points: [], unsolved: { attach: 0, detach: 0.03 } });
  });

  it('reads correlations in a line between points and flat outside them, and ignores one at 100%', () => {
    const points = [0.1, 0.2, 1].map((detach) => ({ detach, correlation: detach / 2 }));
    expect(correlationsAt(points, { attach: 0.03, detach: 0.15 })).toEqual({
      attach: 0.05,
      detach: expect.closeTo(0.075),
    });
    expect(correlationsAt(points, { attach: 0.2, detach: 0.6 })).toEqual({ attach: 0.1, detach: 0.1 });
  });
});
