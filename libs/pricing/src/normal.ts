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

/**
 * Fills `into` with Φ(x − shift) for each x, to 2e-15, and gives their sum. It reads a table in one
 * tight loop, as a tranche on a named pool needs some 300,000 values.
 */
export function normalDistributions(xs: Float64Array, shift: number, into: Float64Array): number {
  const table = (kept ??= taylorTable());
  const nodesAUnit = NODES_A_UNIT;
  const spacing = 1 / nodesAUnit;
  const reach = REACH;
  const middle = reach * nodesAUnit;
  let sum = 0;
  for (let index = 0; index < xs.length; index++) {
    const x = (xs[index] as number) - shift;
    let value = x > 0 ? 1 : 0;
    if (x > -reach && x < reach) {
      const node = (x * nodesAUnit + middle + 0.5) | 0;
      const step = x - (node - middle) * spacing;
      const at = node * TERMS;
      value = (table[at + 3] as number) + step * ((table[at + 4] as number) + step * (table[at + 5] as number));
      value =
        (table[at] as number) + step * ((table[at + 1] as number) + step * ((table[at + 2] as number) + step * value));
    }
    sum += into[index] = value;
  }
  return sum;
}

const single = new Float64Array(1);

/** Φ, the standard normal distribution function. */
export function normalDistribution(x: number): number {
  single[0] = x;
  return normalDistributions(single, 0, single);
}

/** Φ⁻¹. It is infinite for a chance that cannot be told from 0 or 1. */
export function normalQuantile(chance: number): number {
  if (chance > 0.5) return -normalQuantile(1 - chance);
  if (chance < 1e-17) return -Infinity;
  // The guess is formula 26.2.22 of Abramowitz and Stegun.
  const tail = Math.sqrt(-2 * Math.log(chance));
  let x = (2.30753 + 0.27061 * tail) / (1 + tail * (0.99229 + 0.04481 * tail)) - tail;
  // It is good to 3e-3, and each of Halley's steps triples the digits.
  for (let step = 0; step < 2; step++) {
    const newton = (normalDistribution(x) - chance) / normalDensity(x);
    x -= newton / (1 + (x * newton) / 2);
  }
  return x;
}
