/** The common factor is summed over this many standard deviations on each side. */
export const FACTOR_REACH = 8;
const WIDEST_STEP = 0.25;

/** A chance this small is left out. All of them together move an upfront by less than 1e-9. */
export const NEGLIGIBLE = 1e-13;

/** A base tranche on a pool of equal weights. Amounts are fractions of the pool at launch. */
export interface BaseTranche {
  readonly size: number;
  /** The pool's factor. */
  readonly factor: number;
  readonly weightEach: number;
  readonly lossEach: number;
  /** Any more defaults than this wipe it out, so their chances are not needed. */
  readonly mostDefaults: number;
}

/** Sums what a base tranche has not lost, and what it has left, over outcomes with their chances. */
export class Expectation {
  unhit = 0;
  left = 0;

  /** Losses climb from the bottom, and recoveries write down the top. */
  addDefaults({ size, factor, weightEach, lossEach }: BaseTranche, count: number, chance: number): void {
    const unhit = size - count * lossEach;
    this.unhit += chance * unhit;
    this.left += chance * Math.min(unhit, factor - count * weightEach);
  }
}

/** Where the common factor is z, a name with chance π defaults with chance Φ(scale × Φ⁻¹(π) − loading × z). */
export interface Copula {
  readonly scale: number;
  readonly loading: number;
  /** The step in z, which is fine enough for the sum over it to have converged. */
  readonly step: number;
}

export function copulaOf(names: number, correlation: number): Copula {
  return {
    scale: 1 / Math.sqrt(1 - correlation),
    loading: Math.sqrt(correlation / (1 - correlation)),
    step: Math.min(WIDEST_STEP, Math.sqrt((1 - correlation) / (correlation * names))),
  };
}

/** What a pool is expected to do to a base tranche, by the end of each coupon period. */
export type PoolDefaults = (tranche: BaseTranche, copula: Copula) => Expectation[];
