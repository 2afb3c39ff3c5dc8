import { clamp, type Decimal, ONE, ZERO } from '@rollbook/conventions';

/** What auctions have done to the pool of names under the tranches, in fractions of the series at launch. */
export interface PoolState {
  /** Σ weight × (1 − recovery) */
  readonly loss: Decimal;
  /** 1 − Σ weight */
  readonly factor: Decimal;
}

export const UNTOUCHED_POOL: PoolState = { loss: ZERO, factor: ONE };

/** An auction takes the name's whole weight out of the pool. The part that is not recovered is loss. */
export function poolAfterAuction(pool: PoolState, weight: Decimal, recovery: Decimal): PoolState {
  return { loss: pool.loss.plus(weight.times(ONE.minus(recovery))), factor: pool.factor.minus(weight) };
}

/** The points at which a tranche is quoted, as fractions. */
interface QuotedPoints {
  readonly attach: Decimal;
  readonly detach: Decimal;
}

/**
 * Losses climb from the bottom, so both points fall by the loss. Recoveries write down from the top,
 * so neither may stand above what is left of the pool. All are fractions of the series at launch.
 */
function sliceOf(quoted: QuotedPoints, pool: PoolState) {
  const width = quoted.detach.minus(quoted.attach);
  const attach = clamp(quoted.attach.minus(pool.loss), ZERO, pool.factor);
  const detach = clamp(quoted.detach.minus(pool.loss), ZERO, pool.factor);
  const paid = clamp(pool.loss.minus(quoted.attach), ZERO, width);
  return { width, attach, detach, outstanding: detach.minus(attach), paid };
}

interface TrancheState {
  /** The actual points, as fractions of what is left of the pool. */
  readonly attach: Decimal;
  readonly detach: Decimal;
  /** The share of the tranche still outstanding. */
  readonly factor: Decimal;
  /** The share paid as protection so far. */
  readonly paid: Decimal;
}

export function trancheState(quoted: QuotedPoints, pool: PoolState): TrancheState {
  const { width, attach, detach, outstanding, paid } = sliceOf(quoted, pool);
  return {
    attach: pool.factor.isZero() ? ZERO : attach.div(pool.factor),
    detach: pool.factor.isZero() ? ZERO : detach.div(pool.factor),
    factor: outstanding.div(width),
    paid: paid.div(width),
  };
}

/** What one auction does to a tranche's trades: the fall in its factor, and the rise in what it has paid. */
export function trancheHit(
  quoted: QuotedPoints,
  before: PoolState,
  after: PoolState,
): { fall: Decimal; loss: Decimal } {
  const was = sliceOf(quoted, before);
  const { width, outstanding, paid } = sliceOf(quoted, after);
  return { fall: was.outstanding.minus(outstanding).div(width), loss: paid.minus(was.paid).div(width) };
}
