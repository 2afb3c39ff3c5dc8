import { normalDensity, normalDistribution, normalQuantile } from '../normal';
import { type BaseTranche, Expectation, FACTOR_REACH, NEGLIGIBLE, type PoolDefaults } from './copula';

/** Below this loading the common factor moves no value by 1e-12. */
const LEAST_LOADING = 1e-7;

/** Gives the expectation where every name defaults independently with one chance. */
function binomialOf(names: number): (tranche: BaseTranche, chance: number) => Expectation {
  const logWays = [0];
  for (let count = 0; count < names; count++) {
    logWays.push((logWays[count] as number) + Math.log((names - count) / (count + 1)));
  }
  return (tranche, chance) => {
    const expectation = new Expectation();
    if (chance <= 0 || chance >= 1) {
      const count = chance <= 0 ? 0 : names;
      if (count <= tranche.mostDefaults) expectation.addDefaults(tranche, count, 1);
      return expectation;
    }
    // It starts from the likeliest count and works outwards, so that nothing underflows.
    const start = Math.min(Math.floor((names + 1) * chance), tranche.mostDefaults);
    const odds = chance / (1 - chance);
    const peak = Math.exp((logWays[start] as number) + start * Math.log(odds) + names * Math.log1p(-chance));
    for (let count = start, term = peak; count <= tranche.mostDefaults && term > NEGLIGIBLE; count++) {
      expectation.addDefaults(tranche, count, term);
      term *= (odds * (names - count)) / (count + 1);
    }
    for (let count = start - 1, term = peak; count >= 0 && term > NEGLIGIBLE; count--) {
      term *= (count + 1) / (odds * (names - count));
      expectation.addDefaults(tranche, count, term);
    }
    return expectation;
  };
}

/**
 * The defaults of a homogeneous pool, in which all names have the same chance of default by the end of each period.
 * Each period's nodes for the common factor are shifted by less than a step, so that all periods meet the same chances
 * and each binomial sum is done once.
 */
export function homogeneousDefaults(names: number, chances: readonly number[]): PoolDefaults {
  const binomial = binomialOf(names);
  return (tranche, { scale, loading, step }) => {
    const atNodes = new Map<number, Expectation>();
    const atNode = (node: number): Expectation => {
      let found = atNodes.get(node);
      if (!found) atNodes.set(node, (found = binomial(tranche, normalDistribution(node * step * loading))));
      return found;
    };
    const fall = Math.exp(-step * step);
    return chances.map((chance) => {
      const centre = (scale * normalQuantile(chance)) / loading;
      if (loading < LEAST_LOADING || !Number.isFinite(centre)) return binomial(tranche, chance);
      const sum = new Expectation();
      const first = Math.ceil((centre - FACTOR_REACH) / step);
      // Each weight is the last one times a ratio, which itself falls by the same factor at every step.
      let weight = step * normalDensity(centre - first * step);
      let ratio = Math.exp(step * (centre - first * step - step / 2));
      for (let node = first; node * step <= centre + FACTOR_REACH; node++) {
        const { unhit, left } = atNode(node);
        // Every later node has more defaults still.
        if (unhit === 0) break;
        sum.unhit += weight * unhit;
        sum.left += weight * left;
        weight *= ratio;
        ratio *= fall;
      }
      return sum;
    });
  };
}
