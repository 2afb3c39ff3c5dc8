import { solve } from './solve';

/** Beyond this many standard deviations the distribution is 0 or 1, to 1e-19. */
const REACH = 9;
const NODES_A_UNIT = 64;
const TERMS = 6;

export const normalDensity = (x: number): number => Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);

/** Slow and exact: a series near the middle, and Laplace's continued fraction in the tails. */
function exactDistribution(x: number): number {
  if (x > 0) return 1 - exactDistribution(-x);
  if (x < -2) {
    let fraction = -x;
    for (let depth = 120; depth > 0; depth--) fraction = depth / fraction - x;
    return normalDensity(x) / fraction;
  }
  let sum = 0;
  for (let term = x, odd = 3; sum + term !== sum; term *= (x * x) / odd, odd += 2) sum += term;
  return 0.5 + sum * normalDensity(x);
}

/** The first terms of the distribution's Taylor series at each node. */
function taylorTable(): Float64Array {
  const table = new Float64Array((2 * REACH * NODES_A_UNIT + 1) * TERMS);
  for (let at = 0; at < table.length; at += TERMS) {
    const x = at / TERMS / NODES_A_UNIT - REACH;
    table[at] = exactDistribution(x);
    // Each derivative of the density is a Hermite polynomial times the density.
    let [earlier, derivative, factorial] = [0, normalDensity(x), 1];
    for (let order = 1; order < TERMS; order++) {
      table[at + order] = derivative / (factorial *= order);
      [earlier, derivative] = [derivative, -x * derivative - (order - 1) * earlier];
    }
  }
  return table;
}

let kept: Float64Array | undefined;

/** Φ, to 2e-15. It is read from a table, as one tranche on a named pool asks for it half a million times. */
export function normalDistribution(x: number): number {
  if (x <= -REACH) return 0;
  if (x >= REACH) return 1;
  const table = (kept ??= taylorTable());
  const node = ((x + REACH) * NODES_A_UNIT + 0.5) | 0;
  const step = x - (node / NODES_A_UNIT - REACH);
  const at = node * TERMS;
  const high = (table[at + 3] as number) + step * ((table[at + 4] as number) + step * (table[at + 5] as number));
  return (table[at] as number) + step * ((table[at + 1] as number) + step * ((table[at + 2] as number) + step * high));
}

/** Φ⁻¹. It is infinite for a chance too near 0 or 1 to tell from it. */
export function normalQuantile(chance: number): number {
  if (chance > 0.5) return -normalQuantile(1 - chance);
  if (chance < 1e-17) return -Infinity;
  // The guess is formula 26.2.22 of Abramowitz and Stegun.
  const tail = Math.sqrt(-2 * Math.log(chance));
  const guess = (2.30753 + 0.27061 * tail) / (1 + tail * (0.99229 + 0.04481 * tail)) - tail;
  const gapAt = (x: number): number => normalDistribution(x) - chance;
  return solve({ gapAt, slopeAt: normalDensity }, guess, -REACH, 1) ?? guess;
}
