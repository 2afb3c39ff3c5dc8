import { clamp, type Decimal, fromPct } from '@rollbook/conventions';
import { requireTenor } from '@rollbook/indices';
import { meanBidOfferBp } from '@rollbook/market-data';
import { trackedOf } from '../calculation/basis';
import { type Leg, type ClosingPrice, signed } from '../calculation/day';
import { type Inputs } from '../calculation/inputs';
import { type Parameter } from '../parameters/parameters';
import { guideValue } from './guide-value';

const FEWEST_DEALERS = 6;

function ofCoupon(inputs: Inputs, closing: ClosingPrice, parameter: Parameter): Decimal {
  const { couponBp } = requireTenor(trackedOf(inputs.basis, closing).series, closing.tenor);
  return fromPct(inputs.parameter(parameter, closing.date)).times(couponBp);
}

/** How far from mid each side of a roll into a new series trades, in basis points. */
export const seriesRollMargin = (inputs: Inputs, closing: ClosingPrice): Decimal =>
  ofCoupon(inputs, closing, 'rollCostPct');

/** The same after a poll: half the dealers' mean bid-offer within limits, or half the cap where too few quoted. */
export function earlyRollMargin(inputs: Inputs, closing: ClosingPrice): Decimal {
  const cap = ofCoupon(inputs, closing, 'pollCostCapPct');
  const quoted = inputs.bidOffers(closing);
  if (!quoted || quoted.bidOfferBp.length < FEWEST_DEALERS) return cap.div(2);
  return clamp(meanBidOfferBp(quoted), ofCoupon(inputs, closing, 'pollCostFloorPct'), cap).div(2);
}

/** Per unit of current notional: closing the old leg and opening the new one, each that margin worse than mid. */
export function rollCost(
  inputs: Inputs,
  old: Leg,
  next: ClosingPrice,
  margin: (inputs: Inputs, closing: ClosingPrice) => Decimal,
): Decimal {
  const valueOffMid = (closing: ClosingPrice, direction: 1 | -1): Decimal => {
    const spreadBp = closing.spreadBp + direction * signed(old.protection, margin(inputs, closing)).toNumber();
    return guideValue(
      inputs,
      { tracked: trackedOf(inputs.basis, closing), tenor: closing.tenor, date: closing.date },
      spreadBp,
    );
  };
  const unwinding = old.closing.pv.minus(valueOffMid(old.closing, 1));
  const opening = valueOffMid(next, -1).minus(next.pv);
  return signed(old.protection, unwinding.plus(opening));
}
