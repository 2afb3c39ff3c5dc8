import { clamp, type Decimal, ONE, ZERO } from '@rollbook/conventions';

/** The names that have left a tranche pool, as fractions of the series at launch. */
export interface PoolState {
  /** Σ weight × (1 − recovery) */
  readonly loss: Decimal;
  /** 1 − Σ weight */
  readonly factor: Decimal;
}

export const UNTOUCHED_POOL: PoolState = { loss: ZERO, factor: ONE };

export interface TrancheState {
  /** The actual points, as fractions of what is left of the pool. */
  readonly attach: Decimal;
  readonly detach: Decimal;
  /** The share of the tranche still outstanding. */
  readonly factor: Decimal;
  /** The share paid as protection so far. */
  readonly paid: Decimal;
}

/** Losses climb from the bottom, and recoveries write down from the top. The quoted points are fractions. */
export function trancheState(
  quoted: { readonly attach: Decimal; readonly detach: Decimal },
  { loss, factor }: PoolState,
): TrancheState {
  const width = quoted.detach.minus(quoted.attach);
  const attach = clamp(quoted.attach.minus(loss), ZERO, factor);
  const detach = clamp(quoted.detach.minus(loss), ZERO, factor);
  return {
    attach: factor.isZero() ? ZERO : attach.div(factor),
    detach: factor.isZero() ? ZERO : detach.div(factor),
    factor: detach.minus(attach).div(width),
    paid: clamp(loss.minus(quoted.attach), ZERO, width).div(width),
  };
}
