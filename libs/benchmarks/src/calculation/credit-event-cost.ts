import { daysBetween, type Decimal, fromBp, fromPct, ONE, ZERO } from '@rollbook/conventions';
import { type RemovalFromTrades, recoveryAt, type Removal, requireTenor } from '@rollbook/indices';
import { isReturnMethod, type Protection } from '../definition/benchmark';
import { type CreditEventCost, signed } from './day';
import { dirtyValue, dv01Of } from './dirty-value';
import { type Inputs } from './inputs';
import { type Instrument } from './method';
import { lastCouponDate } from './tracked-series';

/** The name is sold at its own quote, less half an assumed bid-offer. */
function restructuringCost(
  inputs: Inputs,
  { tracked, tenor, date }: Instrument,
  removal: Removal,
  side: Protection,
): Decimal {
  const spreadBp = inputs.singleNameSpreadBp(removal, tenor, date);
  const cds = inputs.cds(tracked.series, tenor, date);
  const bidOffer = inputs.parameter('singleNameBidOffer', date).times(fromBp(spreadBp));
  const halfSpread = bidOffer.times(dv01Of(cds, Number(spreadBp))).div(2);
  // The steepener guide charges the seller's side only, so that a buyer gains what a seller pays.
  const paid = isReturnMethod(inputs.basis.terms.method) ? signed(side, halfSpread) : halfSpread;
  return paid.minus(dirtyValue(tracked, cds, Number(spreadBp)));
}

/** The loss, less the coupon accrued. The days are negative where a coupon fell before the auction, and is handed back. */
function settlementCost(
  { tracked, tenor, date }: Instrument,
  { cause, outcome, determinationDate }: RemovalFromTrades,
): Decimal {
  const { maturity, couponBp } = requireTenor(tracked.series, tenor);
  const recovery = outcome?.prices.length ? recoveryAt(outcome, maturity) : fromPct(tracked.series.recoveryPct);
  const isRepaid = cause === 'repaid';
  const days = daysBetween(lastCouponDate(tracked, date), determinationDate) + (isRepaid ? 1 : 0);
  return (isRepaid ? ZERO : ONE.minus(recovery)).minus(fromBp(couponBp).times(days).div(360));
}

/** What a name's removal costs, on the first benchmark day without it. */
export function creditEventCost(
  inputs: Inputs,
  instrument: Instrument,
  side: Protection,
  removal: Removal,
  fromTrades: RemovalFromTrades,
): CreditEventCost {
  inputs.sources.push(...fromTrades.sources);
  const perUnit =
    fromTrades.cause === 'restructuring'
      ? restructuringCost(inputs, instrument, removal, side)
      : settlementCost(instrument, fromTrades);
  return { entity: removal.entity, cause: fromTrades.cause, cost: removal.weight.times(perUnit) };
}
