import { type Decimal, fromBp, fromModel, type IsoDate, sumOf, type Tenor } from '@rollbook/conventions';
import { trackedOf } from '../calculation/basis';
import { type Day, type Leg, type Mark, type TradingCost } from '../calculation/day';
import { dv01Of } from '../calculation/dirty-value';
import { type Inputs } from '../calculation/inputs';
import { markOf, type Method } from '../calculation/method';
import { type TrackedSeries, versionHeld } from '../calculation/tracked-series';
import { type RollStep } from './schedule';

interface Trades {
  readonly legs: readonly Leg[];
  readonly costs: readonly TradingCost[];
}

function dv01At(inputs: Inputs, mark: Mark): Decimal {
  return dv01Of(inputs.contract(trackedOf(inputs.basis, mark).series, mark.tenor, mark.date), mark.spreadBp);
}

/** The whole bid-offer on one unit of face, in the benchmark's currency. */
function bidOfferCost(inputs: Inputs, mark: Mark): Decimal {
  const fraction = inputs.parameter(mark.tenor === '5Y' ? 'bidOffer5Y' : 'bidOffer10Y', mark.date);
  const width = fraction.times(fromBp(fromModel(mark.spreadBp)));
  return width.times(dv01At(inputs, mark)).times(mark.factor).times(mark.fx);
}

const ofTenor = (legs: readonly Leg[], tenor: Tenor): Leg[] => legs.filter(({ mark }) => mark.tenor === tenor);
const faceOf = (legs: readonly Leg[]): Decimal => sumOf(legs.map(({ notional }) => notional));

/** A series' legs with the 10Y at its weight of the level and the 5Y at the same DV01, both as at the close `by`. */
export function targetLegs(
  method: Method,
  inputs: Inputs,
  tracked: TrackedSeries,
  by: Pick<Day, 'date' | 'level' | 'legs'>,
  date: IsoDate,
  held: readonly Leg[],
): Leg[] {
  const { family, series } = tracked.series;
  const marked = [...by.legs, ...held]
    .map(({ mark }) => mark)
    .filter((mark) => mark.family === family && mark.series === series);
  const markOn = (tenor: Tenor, day: IsoDate): Mark =>
    marked.find((mark) => mark.tenor === tenor && mark.date === day) ??
    markOf(method, inputs, { tracked, tenor, date: day }, versionHeld(tracked, day));
  const tenYears = markOn('10Y', by.date);
  const face = inputs.parameter('weight10Y', date).times(by.level).div(tenYears.fx);
  return inputs.basis.terms.exposures.map(({ tenor, protection }) => ({
    mark: markOn(tenor, date),
    protection,
    notional: tenor === '10Y' ? face : face.times(dv01At(inputs, tenYears)).div(dv01At(inputs, markOn(tenor, by.date))),
  }));
}

function seriesHeld(inputs: Inputs, held: readonly Leg[]): TrackedSeries {
  const [oldest] = held;
  if (!oldest) throw new Error('A family has no legs');
  return trackedOf(inputs.basis, oldest.mark);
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
  const costs = legs.map(({ mark, notional }) => {
    const traded = notional.minus(faceOf(ofTenor(held, mark.tenor))).abs();
    return { family: mark.family, tenor: mark.tenor, amount: traded.times(bidOfferCost(inputs, mark)).div(2) };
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
  const leaving = held.filter(({ mark }) => mark.series === from.series.series);
  const costs = next.map(({ mark: { family, tenor } }) => {
    const bothSides = sumOf(ofTenor([...leaving, ...next], tenor).map(({ mark }) => bidOfferCost(inputs, mark)));
    const discount = inputs.parameter(tenor === '5Y' ? 'rollDiscount5Y' : 'rollDiscount10Y', date);
    return { family, tenor, amount: faceOf(ofTenor(held, tenor)).times(discount).times(bothSides).div(6) };
  });
  return { legs: [...old, ...next], costs };
}
