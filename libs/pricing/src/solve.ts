const TOLERANCE = 1e-14;
const MOST_STEPS = 200;

/** A function that rises through zero. */
export interface Rising {
  gapAt(x: number): number;
  /** A rough slope, asked for just after the gap at the same place. */
  slopeAt(x: number): number;
}

/**
 * The root between `least` and `most`, or undefined if there is none. The first step is Newton's,
 * on the function's rough slope, and the others are secants. A step that leaves the bracket
 * found so far is replaced by bisection. The last call of `gapAt` is at the value returned.
 */
export function solve(rising: Rising, guess: number, least: number, most: number): number | undefined {
  let low = -Infinity;
  let high = Infinity;
  let x = Math.min(Math.max(guess, least), most);
  let gap = rising.gapAt(x);
  let slope = rising.slopeAt(x);
  for (let step = 0; step < MOST_STEPS; step++) {
    const precision = TOLERANCE * Math.max(1, Math.abs(x));
    if (gap === 0 || Math.abs(gap) <= precision * slope || high - low <= precision) return x;
    if (gap < 0) low = x;
    else high = x;
    if (low === most || high === least) return undefined;
    let next = x - gap / slope;
    if (!(next > low && next < high)) next = (low + high) / 2;
    next = Math.min(Math.max(next, least), most);
    const nextGap = rising.gapAt(next);
    slope = (nextGap - gap) / (next - x);
    x = next;
    gap = nextGap;
  }
  return undefined;
}
