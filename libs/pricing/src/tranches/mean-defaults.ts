import { normalDistributions } from '../normal';

/** Enough points to follow Φ to 1e-11 over a range of this width. */
const pointsOver = (range: number): number => Math.ceil(9 + 2.5 * range + range ** 2 / 4);

/** Spreads each threshold over the Chebyshev points, using the weights that would interpolate at that threshold. */
function weightsAt(points: Float64Array, thresholds: Float64Array): Float64Array {
  const weights = new Float64Array(points.length);
  const shares = new Float64Array(points.length);
  for (const threshold of thresholds) {
    let total = 0;
    for (let at = 0, sign = 1; at < points.length; at++, sign = -sign) {
      const half = at === 0 || at === points.length - 1 ? 0.5 : 1;
      // A threshold that falls on a point goes wholly to that point.
      total += shares[at] = (sign * half) / (threshold - (points[at] as number) || 1e-100);
    }
    const scale = 1 / total;
    for (let at = 0; at < points.length; at++) weights[at] = (weights[at] as number) + scale * (shares[at] as number);
  }
  return weights;
}

/**
 * Gives the mean number of defaults, Σ Φ(threshold − shift), for any shift. Φ is smooth, so a dozen
 * weighted points stand for any number of thresholds that lie close together.
 */
export function meanDefaults(thresholds: Float64Array): (shift: number) => number {
  let [least, most] = [Infinity, -Infinity];
  for (const threshold of thresholds) {
    least = Math.min(least, threshold);
    most = Math.max(most, threshold);
  }
  const count = pointsOver(most - least);
  const chances = new Float64Array(thresholds.length);
  if (!(most - least > 1e-6 && count < thresholds.length / 2)) {
    return (shift) => normalDistributions(thresholds, shift, chances);
  }
  const points = new Float64Array(count).map(
    (_, at) => (most + least + (most - least) * Math.cos((Math.PI * at) / (count - 1))) / 2,
  );
  const weights = weightsAt(points, thresholds);
  return (shift) => {
    normalDistributions(points, shift, chances);
    let mean = 0;
    for (let at = 0; at < count; at++) mean += (weights[at] as number) * (chances[at] as number);
    return Math.max(mean, 0);
  };
}
