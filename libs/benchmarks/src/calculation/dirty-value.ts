import { daysBetween, type Decimal, fromModel } from '@rollbook/conventions';
import { type Cds, upfrontFromSpread, valueAtSpread } from '@rollbook/pricing';
import { lastCouponDate, type TrackedSeries } from './tracked-series';

/**
 * The protection seller's value by the standard model. Accrual runs from the last coupon date through
 * the day itself, so it starts afresh on the very day that the coupon is credited.
 */
export function dirtyValue(tracked: TrackedSeries, cds: Cds, spreadBp: number): Decimal {
  const accruedDays = daysBetween(lastCouponDate(tracked, cds.tradeDate), cds.tradeDate) + 1;
  return fromModel((cds.couponBp * accruedDays) / 3_600_000 - upfrontFromSpread(cds, spreadBp));
}

/** In basis points of notional for one basis point of spread: about 4.7 at five years. */
export function dv01Of(cds: Cds, spreadBp: number): Decimal {
  return fromModel(valueAtSpread(cds, spreadBp).spreadDv01).times(10_000);
}
