import { normalDensity, normalDistributions, normalQuantile } from '../normal';
import { type BaseTranche, type Copula, Expectation, FACTOR_REACH, NEGLIGIBLE, type PoolDefaults } from './copula';
import { meanDefaults } from './mean-defaults';

const LARGE_POOL = 20;
/**
 * In a large pool the number of defaults varies smoothly with the common factor, so the step can be this much longer
 * with no loss of accuracy.
 */
const STRETCH = 1.35;
/** An outcome is ignored once its Chernoff bound is below this. The true chance is far smaller than the bound. */
const SMALL_BOUND = 1e-10;

/** Chernoff's bound on the chance that a count of independent defaults lies as far from its mean as `count`, or further. */
const tailBound = (mean: number, count: number): number =>
  Math.exp(count - mean + (count === 0 ? 0 : count * Math.log(mean / count)));

/** Adds each count's chance, times the weight. The counts are built up four names at a time. */
function addCounts(sum: Expectation, tranche: BaseTranche, weight: number, chances: Float64Array, built: Float64Array) {
  const most = tranche.mostDefaults;
  const least = NEGLIGIBLE / weight;
  // Only the counts from `low` to `high` have a chance worth keeping.
  let low = 0;
  let high = 0;
  built.fill(0)[0] = 1;
  for (let name = 0; name < chances.length && low <= high; name += 4) {
    // The chances that none, one, two, three and all of these four default.
    let none = 1;
    let one = 0;
    let two = 0;
    let three = 0;
    let four = 0;
    for (let each = name; each < name + 4; each++) {
      const chance = chances[each] as number;
      four += chance * (three - four);
      three += chance * (two - three);
      two += chance * (one - two);
      one += chance * (none - one);
      none -= chance * none;
    }
    high = Math.min(high + 4, most);
    for (let count = low, less1 = 0, less2 = 0, less3 = 0, less4 = 0; count <= high; count++) {
      const same = built[count] as number;
      built[count] = same * none + less1 * one + less2 * two + less3 * three + less4 * four;
      less4 = less3;
      less3 = less2;
      less2 = less1;
      less1 = same;
    }
    while (low <= high && (built[low] as number) < least) low++;
    while (high > low && (built[high] as number) < least) built[high--] = 0;
  }
  for (let count = low; count <= high; count++) sum.addDefaults(tranche, count, weight * (built[count] as number));
}

function expectationOf(tranche: BaseTranche, copula: Copula, thresholds: Float64Array): Expectation {
  const [{ scale, loading }, step] = [copula, copula.step * (thresholds.length < LARGE_POOL ? 1 : STRETCH)];
  const { size, factor, weightEach, lossEach, mostDefaults } = tranche;
  const isLinear = size - mostDefaults * lossEach <= factor - mostDefaults * weightEach;
  // Names are taken four at a time, so the last group is padded with names that cannot default.
  const chances = new Float64Array(4 * Math.ceil(thresholds.length / 4));
  const built = new Float64Array(mostDefaults + 1);
  const sum = new Expectation();
  const scaled = thresholds.map((threshold) => scale * threshold);
  const meanAt = meanDefaults(scaled);
  const steps = Math.floor(FACTOR_REACH / step);
  for (let node = steps; node >= -steps; node--) {
    const weight = step * normalDensity(node * step);
    const shift = loading * node * step;
    const mean = meanAt(shift);
    // Every later node has more defaults still.
    if (mean > mostDefaults && tailBound(mean, mostDefaults) < SMALL_BOUND) break;
    // Where the tranche is almost certain not to be wiped out, its loss is linear in the number of defaults, so their
    // mean is enough.
    const isSafe = isLinear && mean < mostDefaults + 1 && weight * tailBound(mean, mostDefaults + 1) < SMALL_BOUND;
    if (isSafe) {
      sum.addDefaults(tranche, mean, weight);
    } else {
      normalDistributions(scaled, shift, chances);
      addCounts(sum, tranche, weight, chances, built);
    }
  }
  return sum;
}

/** The defaults of a named pool, in which each name has its own chance of default by the end of each period. */
export function namedDefaults(chancesByPeriod: readonly (readonly number[])[]): PoolDefaults {
  const thresholds = chancesByPeriod.map((chances) => new Float64Array(chances.map(normalQuantile)));
  return (tranche, copula) => thresholds.map((ofPeriod) => expectationOf(tranche, copula, ofPeriod));
}
