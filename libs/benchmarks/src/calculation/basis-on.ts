import { earlierOf, type IsoDate, LAST_DATE, Refusal } from '@rollbook/conventions';
import { isBeforeOpening, seriesName } from '@rollbook/indices';
import { MissingInput } from '@rollbook/market-data';
import { type Basis, findOnTheRun, type WholeBasis } from './basis';
import { type Leg } from './day';
import { type TrackedSeries } from './tracked-series';

/** Refuses a day on which the series truly on the run is missing, or was loaded from a later day. */
function requireKnown(whole: WholeBasis, date: IsoDate): void {
  const gap = whole.gaps.find(({ due, until }) => due <= date && date < until);
  if (gap) {
    const { family, series, due } = gap;
    const message = `${seriesName(gap)}, due to roll on ${due}, is missing. Enter it with RollSeries.`;
    throw new MissingInput(message, { command: 'RollSeries', fields: { family, series, date: due } });
  }
  for (const family of whole.terms.families) {
    const newest = findOnTheRun(whole, family, date)?.series;
    if (!newest || !isBeforeOpening(newest, date)) continue;
    const message = `${seriesName(newest)} is on the run, but was loaded as of ${newest.knownFrom}. Enter it from its roll, or start the benchmark on or after that day.`;
    throw new Refusal('before-opening', message);
  }
}

/**
 * A basis with everything after the day `from` left out. It serves each day before `until`, when the next thing
 * happens.
 */
interface Cut {
  readonly basis: Basis;
  readonly held: string;
  readonly from: IsoDate;
  readonly until: IsoDate;
}

const heldKey = (legs: readonly Leg[]): string =>
  legs.map(({ closing }) => `${closing.family} ${closing.series}`).join();

function cutAt(whole: WholeBasis, date: IsoDate, legs: readonly Leg[]): Cut {
  let until = LAST_DATE;
  const upToDate = <Item>(items: Iterable<Item>, dateOf: (item: Item) => IsoDate): Item[] =>
    [...items].filter((item) => {
      if (dateOf(item) > date) until = earlierOf(until, dateOf(item));
      return dateOf(item) <= date;
    });
  const isHeld = ({ series }: TrackedSeries): boolean =>
    legs.some(({ closing }) => closing.family === series.family && closing.series === series.series);
  const cutSeries = (all: readonly TrackedSeries[]): TrackedSeries[] =>
    upToDate(all, ({ series }) => series.date)
      .filter((tracked, index, rolled) => index === rolled.length - 1 || isHeld(tracked))
      .map((tracked) => ({
        ...tracked,
        versions: upToDate(tracked.versions, ({ effectiveDate }) => effectiveDate),
        heldRemovals: upToDate(tracked.heldRemovals, (each) => each.date),
        couponDates: upToDate(tracked.couponDates, (day) => day),
      }));
  const basis = {
    terms: whole.terms,
    logPosition: whole.logPosition,
    series: new Map([...whole.series].map(([family, all]) => [family, cutSeries(all)])),
    parameters: upToDate(whole.parameters, ({ from = date }) => from),
    disruptions: new Map(upToDate(whole.disruptions, ([day]) => day)),
    extraRebalances: new Map(upToDate(whole.extraRebalances, ([day]) => day)),
  };
  return { basis, held: heldKey(legs), from: date, until };
}

const lastCuts = new WeakMap<WholeBasis, Cut>();

/**
 * The part of the basis that one day's calculation may read: the series held or on the run, and what has happened up
 * to that day. A change to any other part then does not make the day be calculated again.
 */
export function basisOn(whole: WholeBasis, date: IsoDate, legs: readonly Leg[]): Basis {
  requireKnown(whole, date);
  let cut = lastCuts.get(whole);
  if (!cut || date < cut.from || date >= cut.until || cut.held !== heldKey(legs)) {
    lastCuts.set(whole, (cut = cutAt(whole, date, legs)));
  }
  return cut.basis;
}
