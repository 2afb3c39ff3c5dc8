import { clamp, type Decimal, fromPct } from '@rollbook/conventions';
import { requireTenor } from '@rollbook/indices';
import { meanBidOfferBp } from '@rollbook/market-data';
import { trackedOf } from '../calculation/basis';
import { type Leg, type Mark, signed } from '../calculation/day';
import { type Inputs } from '../calculation/inputs';
import { type Parameter } from '../parameters/parameters';
import { guideValue } from './guide-value';

const FEWEST_DEALERS = 6;

function ofCoupon(inputs: Inputs, mark: Mark, parameter: Parameter): Decimal {
  const { couponBp } = requireTenor(trackedOf(inputs.basis, mark).series, mark.tenor);
  return fromPct(inputs.parameter(parameter, mark.date)).times(couponBp);
}

/** How far from mid each side of a roll into a new series trades, in basis points. */
export const seriesRollMargin = (inputs: Inputs, mark: Mark): Decimal => ofCoupon(inputs, mark, 'rollCostPct');

/** The same after a poll: half the dealers' mean bid-offer within limits, or half the cap where too few quoted. */
export function earlyRollMargin(inputs: Inputs, mark: Mark): Decimal {
  const cap = ofCoupon(inputs, mark, 'pollCostCapPct');
  const quoted = inputs.bidOffers(mark);
  if (!quoted || quoted.bidOfferBp.length < FEWEST_DEALERS) return cap.div(2);
  return clamp(meanBidOfferBp(quoted), ofCoupon(inputs, mark, 'pollCostFloorPct'), cap).div(2);
}

/** Per unit of current notional: closing the old leg and opening the new one, each that margin worse than mid. */
export function rollCost(
  inputs: Inputs,
  old: Leg,
  next: Mark,
  margin: (inputs: Inputs, mark: Mark) => Decimal,
): Decimal {
  const valueOffMid = (mark: Mark, direction: 1 | -1): Decimal => {
    const spreadBp = mark.spreadBp + direction * signed(old.protection, margin(inputs, mark)).toNumber();
    return guideValue(inputs, { tracked: trackedOf(inputs.basis, mark), tenor: mark.tenor, date: mark.date }, spreadBp);
  };
  const closing = old.mark.pv.minus(valueOffMid(old.mark, 1));
  const opening = valueOffMid(next, -1).minus(next.pv);
  return signed(old.protection, closing.plus(opening));
}
