import { clamp, type Decimal, ONE, ZERO } from '@rollbook/conventions';

/** The names that have left a tranche pool, as fractions of the series at launch. */
export interface PoolState {
  /** Σ weight × (1 − recovery) */
  readonly loss: Decimal;
  /** 1 − Σ weight */
  readonly factor: Decimal;
}

export const UNTOUCHED_POOL: PoolState = { loss: ZERO, factor: ONE };

interface TrancheState {
  /** The actual points, as fractions of what is left of the pool. */
  readonly attach: Decimal;
  readonly detach: Decimal;
  /** The share of the tranche still outstanding. */
  readonly factor: Decimal;
  /** The share paid as protection so far. */
  readonly paid: Decimal;
}

/** The points at which a tranche is quoted, as fractions. */
interface Points {
  readonly attach: Decimal;
  readonly detach: Decimal;
}

/** Losses climb from the bottom, and recoveries write down from the top. All are fractions of the series at launch. */
function sliceOf(quoted: Points, { loss, factor }: PoolState) {
  const width = quoted.detach.minus(quoted.attach);
  const attach = clamp(quoted.attach.minus(loss), ZERO, factor);
  const detach = clamp(quoted.detach.minus(loss), ZERO, factor);
  return { width, attach, detach, left: detach.minus(attach), paid: clamp(loss.minus(quoted.attach), ZERO, width) };
}

export function trancheState(quoted: Points, pool: PoolState): TrancheState {
  const { width, attach, detach, left, paid } = sliceOf(quoted, pool);
  return {
    attach: pool.factor.isZero() ? ZERO : attach.div(pool.factor),
    detach: pool.factor.isZero() ? ZERO : detach.div(pool.factor),
    factor: left.div(width),
    paid: paid.div(width),
  };
}

/** As a pool moves from one state to another: the fall in the tranche's factor, and the rise in what it has paid. */
export function trancheHit(quoted: Points, before: PoolState, after: PoolState): { fall: Decimal; loss: Decimal } {
  const [was, is] = [sliceOf(quoted, before), sliceOf(quoted, after)];
  return { fall: was.left.minus(is.left).div(is.width), loss: is.paid.minus(was.paid).div(is.width) };
}
