import { type IsoDate, Refusal } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { isBeforeOpening, missingSeriesOn, type Series, seriesName } from '@rollbook/indices';
import { MissingInput } from '@rollbook/market-data';
import { type Basis, basisOf, findOnTheRun } from './basis';
import { type Leg } from './day';
import { type TrackedSeries } from './tracked-series';

const entriesThrough = <Value>(byDate: ReadonlyMap<IsoDate, Value>, date: IsoDate): ReadonlyMap<IsoDate, Value> =>
  byDate.size === 0 ? byDate : new Map([...byDate].filter(([day]) => day <= date));

const trackedThrough = (tracked: TrackedSeries, date: IsoDate): TrackedSeries => ({
  ...tracked,
  versions: tracked.versions.filter((version) => version.date <= date),
  leavers: tracked.leavers.filter((leaver) => leaver.date <= date),
  couponDates: tracked.couponDates.filter((day) => day <= date),
});

/** Refuses a day on which the series truly on the run is missing, or was loaded from a later day. */
function requireKnown(facts: Facts, newest: Series | undefined, date: IsoDate): void {
  if (!newest) return;
  const missing = missingSeriesOn(facts, newest.family, date);
  if (missing) {
    const { family, series, due } = missing;
    const message = `${seriesName(missing)}, due to roll on ${due}, is missing. Enter it with RollSeries.`;
    throw new MissingInput(message, { command: 'RollSeries', fields: { family, series, date: due } });
  }
  if (isBeforeOpening(newest, date)) {
    const message = `${seriesName(newest)} is on the run, but was loaded as of ${newest.knownFrom}. Enter it from its roll, or start the benchmark on or after that day.`;
    throw new Refusal('before-opening', message);
  }
}

/**
 * All of the basis that one day's calculation sees: the series held or on the run, and what has
 * happened up to that day. So a change to any other part leaves the day as it was remembered.
 */
export function basisOn(facts: Facts, benchmark: string, date: IsoDate, held: readonly Leg[]): Basis {
  const whole = basisOf(facts, benchmark);
  const { terms, position, parameters, disruptions, extraRebalances } = whole;
  const seriesOf = (family: string): TrackedSeries[] => {
    const newest = findOnTheRun(whole, family, date);
    requireKnown(facts, newest?.series, date);
    const numbers = held.flatMap(({ mark }) => (mark.family === family ? mark.series : []));
    return (whole.series.get(family) ?? [])
      .filter((tracked) => tracked === newest || numbers.includes(tracked.series.series))
      .map((tracked) => trackedThrough(tracked, date));
  };
  return {
    terms,
    position,
    series: new Map(terms.families.map((family) => [family, seriesOf(family)])),
    parameters: parameters.filter(({ from = date }) => from <= date),
    disruptions: entriesThrough(disruptions, date),
    extraRebalances: entriesThrough(extraRebalances, date),
  };
}
