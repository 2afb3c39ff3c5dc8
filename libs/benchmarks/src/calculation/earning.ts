import { daysBetween, type Decimal, fromBp, type IsoDate, sumOf, ZERO } from '@rollbook/conventions';
import { requireTenor } from '@rollbook/indices';
import { trackedOf } from './basis';
import { creditEventCost } from './credit-event-cost';
import { type Earning, type Leg, signed } from './day';
import { type Inputs } from './inputs';
import { type Instrument, closingPriceOf, type Method } from './method';
import { lastCouponDate, removalsBetween, versionWithout } from './tracked-series';

/** A coupon is credited on the first benchmark day on or after its date. */
function couponSince(previous: IsoDate, { tracked, tenor, date }: Instrument): Decimal {
  const [from, to] = [lastCouponDate(tracked, previous), lastCouponDate(tracked, date)];
  if (from === to) return ZERO;
  return fromBp(requireTenor(tracked.series, tenor).couponBp).times(daysBetween(from, to)).div(360);
}

/** Carries a leg to the next close. Names that settle leave it here, but a polled name stays until the day's trades. */
export function earningOf(method: Method, inputs: Inputs, before: Leg, date: IsoDate): Earning {
  const { closing: was, protection, notional } = before;
  const tracked = trackedOf(inputs.basis, was);
  const instrument = { tracked, tenor: was.tenor, date };
  const gone = tracked.heldRemovals.filter((each) => each.date <= (each.fromTrades ? date : was.date));
  for (const { removal } of gone) inputs.sources.push(...removal.sources);

  const closing = closingPriceOf(method, inputs, instrument, versionWithout(tracked, gone, date));
  const coupon = couponSince(was.date, instrument);
  const creditEvents = removalsBetween(tracked, was.date, date).flatMap(({ removal, fromTrades }) =>
    fromTrades ? creditEventCost(inputs, instrument, protection, removal, fromTrades) : [],
  );
  let perUnit = closing.value.minus(was.value);
  if (!coupon.isZero() || creditEvents.length > 0) {
    const received = coupon.times(was.factor).minus(sumOf(creditEvents.map(({ cost }) => cost)));
    perUnit = perUnit.plus(received.times(closing.fx));
  }
  const gain = signed(protection, notional.times(perUnit));
  return { before, after: { closing, protection, notional }, coupon, creditEvents, gain };
}
