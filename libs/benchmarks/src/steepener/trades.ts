import { type Decimal, fromBp, fromModel, type IsoDate, sumOf, type Tenor } from '@rollbook/conventions';
import { trackedOf } from '../calculation/basis';
import { type Day, type Leg, type ClosingPrice, type TradingCost } from '../calculation/day';
import { dv01Of } from '../calculation/dirty-value';
import { type Inputs } from '../calculation/inputs';
import { closingPriceOf, type Method } from '../calculation/method';
import { type TrackedSeries, versionHeld } from '../calculation/tracked-series';
import { type RollStep } from './schedule';

interface Trades {
  readonly legs: readonly Leg[];
  readonly costs: readonly TradingCost[];
}

function dv01At(inputs: Inputs, closing: ClosingPrice): Decimal {
  return dv01Of(inputs.cds(trackedOf(inputs.basis, closing).series, closing.tenor, closing.date), closing.spreadBp);
}

/** The whole bid-offer on one unit of face, in the benchmark's currency. */
function bidOfferCost(inputs: Inputs, closing: ClosingPrice): Decimal {
  const fraction = inputs.parameter(closing.tenor === '5Y' ? 'bidOffer5Y' : 'bidOffer10Y', closing.date);
  const width = fraction.times(fromBp(fromModel(closing.spreadBp)));
  return width.times(dv01At(inputs, closing)).times(closing.factor).times(closing.fx);
}

const ofTenor = (legs: readonly Leg[], tenor: Tenor): Leg[] => legs.filter(({ closing }) => closing.tenor === tenor);
const faceOf = (legs: readonly Leg[]): Decimal => sumOf(legs.map(({ notional }) => notional));

/**
 * A series' target legs: the 10Y at its weight of the level, and the 5Y at the same DV01. `by` is the close that
 * sizes them.
 */
export function targetLegs(
  method: Method,
  inputs: Inputs,
  tracked: TrackedSeries,
  by: Pick<Day, 'date' | 'level' | 'legs'>,
  date: IsoDate,
  held: readonly Leg[],
): Leg[] {
  const { family, series } = tracked.series;
  const known = [...by.legs, ...held]
    .map(({ closing }) => closing)
    .filter((closing) => closing.family === family && closing.series === series);
  const closingOn = (tenor: Tenor, day: IsoDate): ClosingPrice =>
    known.find((closing) => closing.tenor === tenor && closing.date === day) ??
    closingPriceOf(method, inputs, { tracked, tenor, date: day }, versionHeld(tracked, day));
  const tenYears = closingOn('10Y', by.date);
  const face = inputs.parameter('weight10Y', date).times(by.level).div(tenYears.fx);
  return inputs.basis.terms.exposures.map(({ tenor, protection }) => ({
    closing: closingOn(tenor, date),
    protection,
    notional:
      tenor === '10Y' ? face : face.times(dv01At(inputs, tenYears)).div(dv01At(inputs, closingOn(tenor, by.date))),
  }));
}

function seriesHeld(inputs: Inputs, held: readonly Leg[]): TrackedSeries {
  const [oldest] = held;
  if (!oldest) throw new Error('A family has no legs');
  return trackedOf(inputs.basis, oldest.closing);
}

/** Back to the targets, for half the bid-offer on the change in face. */
export function rebalanceFamily(
  method: Method,
  inputs: Inputs,
  previous: Day,
  date: IsoDate,
  held: readonly Leg[],
): Trades {
  const legs = targetLegs(method, inputs, seriesHeld(inputs, held), previous, date, held);
  const costs = legs.map(({ closing, notional }) => {
    const traded = notional.minus(faceOf(ofTenor(held, closing.tenor))).abs();
    return { family: closing.family, tenor: closing.tenor, amount: traded.times(bidOfferCost(inputs, closing)).div(2) };
  });
  return { legs, costs };
}

/** A third moves to the new series, for half a discounted bid-offer in each. */
export function rollFamily(
  method: Method,
  inputs: Inputs,
  previous: Day,
  date: IsoDate,
  held: readonly Leg[],
  { into, thirds }: RollStep,
): Trades {
  const share = (legs: readonly Leg[], count: number): Leg[] =>
    legs.map((leg) => ({ ...leg, notional: leg.notional.times(count).div(3) }));
  const from = seriesHeld(inputs, held);
  const old = thirds < 3 ? share(targetLegs(method, inputs, from, previous, date, held), 3 - thirds) : [];
  const next = share(targetLegs(method, inputs, into, previous, date, held), thirds);
  const leaving = held.filter(({ closing }) => closing.series === from.series.series);
  const costs = next.map(({ closing: { family, tenor } }) => {
    const bothSides = sumOf(ofTenor([...leaving, ...next], tenor).map(({ closing }) => bidOfferCost(inputs, closing)));
    const discount = inputs.parameter(tenor === '5Y' ? 'rollDiscount5Y' : 'rollDiscount10Y', date);
    return { family, tenor, amount: faceOf(ofTenor(held, tenor)).times(discount).times(bothSides).div(6) };
  });
  return { legs: [...old, ...next], costs };
}
