import { normalDensity, normalDistribution, normalQuantile } from '../normal';

/** The common factor is summed over this many standard deviations on each side. */
const FACTOR_REACH = 8;
const WIDEST_STEP = 0.25;
/** A chance this small is left out. All of them together move an upfront by less than 1e-10. */
const NEGLIGIBLE = 1e-15;

/** The chances of 0, 1, 2… defaults, up to the most that a base tranche can outlast. */
export type Counts = Float64Array;

/** How many names have defaulted by one day, where the common factor is known and they are independent. */
export interface Defaults {
  /**
   * Adds `weight` × the chance of each count, where a name defaults with chance Φ(scale × Φ⁻¹(π) − shift).
   * It answers false once all of those counts are out of reach, as they then are for any lower shift.
   */
  addTo(counts: Counts, weight: number, scale: number, shift: number): boolean;
}

/** Gives the defaults of names that share one chance, which are binomial. */
export function homogeneousDefaults(names: number): (chance: number) => Defaults {
  const rises = Float64Array.from({ length: names + 1 }, (_, count) => (names - count) / (count + 1));
  const falls = rises.map((rise) => 1 / rise);
  const logWays = new Float64Array(names + 1);
  for (let count = 0; count < names; count++) {
    logWays[count + 1] = (logWays[count] as number) + Math.log(rises[count] as number);
  }

  // It starts from the likeliest count and works outwards, so that nothing underflows.
  function addBinomial(counts: Counts, weight: number, chance: number): boolean {
    const most = counts.length - 1;
    if (chance * names * weight < NEGLIGIBLE || chance === 1) {
      const certain = chance === 1 ? names : 0;
      if (certain <= most) counts[certain] = (counts[certain] as number) + weight;
      return certain <= most;
    }
    const start = Math.min(Math.floor((names + 1) * chance), most);
    const odds = chance / (1 - chance);
    const logOdds = start === 0 ? 0 : start * Math.log(odds);
    const peak = Math.exp((logWays[start] as number) + logOdds + names * Math.log(1 - chance));
    for (let count = start, term = peak * weight; count <= most && term > NEGLIGIBLE; count++) {
      counts[count] = (counts[count] as number) + term;
      term *= (rises[count] as number) * odds;
    }
    const against = 1 / odds;
    for (let count = start - 1, term = peak * weight; count >= 0 && term > NEGLIGIBLE; count--) {
      term *= (falls[count] as number) * against;
      counts[count] = (counts[count] as number) + term;
    }
    return peak > NEGLIGIBLE;
  }

  return (chance) => {
    const threshold = normalQuantile(chance);
    return {
      addTo: (counts, weight, scale, shift) =>
        addBinomial(counts, weight, normalDistribution(scale * threshold - shift)),
    };
  };
}

/** The defaults of names that each have a chance of their own. The counts are built up two names at a time. */
export function namedDefaults(chances: readonly number[]): Defaults {
  // The riskiest come first, and a name that cannot default makes up an odd number.
  const thresholds = Float64Array.from(chances.length % 2 === 0 ? chances : [...chances, 0], normalQuantile)
    .sort()
    .reverse();
  const built = new Float64Array(thresholds.length + 1);
  return {
    addTo(counts, weight, scale, shift) {
      const [most, least] = [counts.length - 1, NEGLIGIBLE / weight];
      // Only the counts from `low` to `high` have a chance worth keeping.
      let low = 0;
      let high = 0;
      built.fill(0, 1, most + 1)[0] = 1;
      for (let name = 0; name < thresholds.length; name += 2) {
        const first = normalDistribution(scale * (thresholds[name] as number) - shift);
        if (first < least) break;
        const second = normalDistribution(scale * (thresholds[name + 1] as number) - shift);
        const both = first * second;
        const one = first + second - 2 * both;
        const neither = 1 - one - both;
        high = Math.min(high + 2, most);
        for (let count = low, oneFewer = 0, twoFewer = 0; count <= high; count++) {
          const same = built[count] as number;
          built[count] = same * neither + oneFewer * one + twoFewer * both;
          twoFewer = oneFewer;
          oneFewer = same;
        }
        while (low <= high && (built[low] as number) < NEGLIGIBLE) low++;
        if (low > high) return false;
        while (high > low && (built[high] as number) < least) built[high--] = 0;
      }
      for (let count = low; count <= high; count++) {
        counts[count] = (counts[count] as number) + weight * (built[count] as number);
      }
      return true;
    },
  };
}

/** The one-factor Gaussian copula: it gives a day's counts up to `most`, over every value of the common factor. */
export function copula(names: number, correlation: number, most: number): (defaults: Defaults) => Counts {
  const step = Math.min(WIDEST_STEP, Math.sqrt((1 - correlation) / (correlation * names)));
  const steps = Math.floor(FACTOR_REACH / step);
  const weights = Float64Array.from({ length: steps + 1 }, (_, node) => step * normalDensity(node * step));
  const scale = 1 / Math.sqrt(1 - correlation);
  const shiftAStep = step * Math.sqrt(correlation) * scale;
  return (defaults) => {
    const counts = new Float64Array(most + 1);
    for (let node = steps; node >= -steps; node--) {
      if (!defaults.addTo(counts, weights[Math.abs(node)] as number, scale, node * shiftAStep)) break;
    }
    return counts;
  };
}
