import { type Decimal, fromModel } from '@rollbook/conventions';
import { requireTenor } from '@rollbook/indices';
import { swapFixingName } from '@rollbook/market-data';
import { returnGuideValue } from '@rollbook/pricing';
import { type Inputs } from '../calculation/inputs';
import { type Instrument } from '../calculation/method';
import { lastCouponDate } from '../calculation/tracked-series';

/** The protection seller's dirty value, by the total return guide's own model. */
export function guideValue(inputs: Inputs, { tracked, tenor, date }: Instrument, spreadBp: number): Decimal {
  const { series, couponDates, plannedCouponDates } = tracked;
  const { maturity, couponBp } = requireTenor(series, tenor);
  // A coupon is paid before its planned date where that day's holiday was moved.
  const paid = couponDates.findLastIndex((each) => each <= date) + 1;
  const cds = {
    date,
    maturity,
    couponDates: [lastCouponDate(tracked, date), ...plannedCouponDates.slice(paid).filter((each) => each > date)],
    couponBp: Number(couponBp),
    recovery: Number(series.recoveryPct) / 100,
    swapRate: Number(inputs.fixing(swapFixingName(series.currency), date)) / 100,
  };
  return fromModel(-returnGuideValue(cds, spreadBp));
}
