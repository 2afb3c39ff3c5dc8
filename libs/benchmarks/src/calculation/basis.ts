import { addDays, type Calendar, type IsoDate, lastWhere } from '@rollbook/conventions';
import { derive, type Fact } from '@rollbook/declarations';
import { calendarOf, missingSeriesOn, onTheRun, type SeriesKey, seriesName, seriesOfFamily } from '@rollbook/indices';
import { MissingInput } from '@rollbook/market-data';
import { type Benchmark, requireBenchmark } from '../definition/benchmark';
import { type Disruption, DisruptionRecorded } from '../disruptions/disruptions';
import { parametersOf } from '../parameters/notices';
import { type SetParameter } from '../parameters/parameters';
import { RebalanceOrdered } from '../rebalancing/rebalance-facts';
import { type TrackedSeries, trackSeries } from './tracked-series';

/** Everything that a benchmark's levels depend on, apart from market data and its calendar. */
export interface Basis {
  readonly terms: Benchmark;
  /** Where its definition stands in the log. */
  readonly logPosition: number;
  /** By family, oldest first, from the series that it starts in. */
  readonly series: ReadonlyMap<string, readonly TrackedSeries[]>;
  readonly parameters: readonly SetParameter[];
  readonly disruptions: ReadonlyMap<IsoDate, Fact<Disruption>>;
  /** The log position of the order for each extra rebalance. */
  readonly extraRebalances: ReadonlyMap<IsoDate, number>;
}

/** The days from a missing series' scheduled roll until the next roll that is recorded. */
export interface Gap extends SeriesKey {
  readonly due: IsoDate;
  readonly until: IsoDate;
}

export interface WholeBasis extends Basis {
  /** Its days: the business days that no disruption skips. */
  readonly calendar: Calendar;
  readonly gaps: readonly Gap[];
}

export const basisOf = derive((facts, benchmark: string): WholeBasis => {
  const definition = requireBenchmark(facts, benchmark);
  const { data: terms, logPosition } = definition;
  const disruptions = facts.within(DisruptionRecorded, terms);
  const skipped = disruptions.flatMap(({ data }) => (data.action === 'skip' ? data.date : []));
  const businessDays = calendarOf(facts, terms.centres);
  const calendar = skipped.length > 0 ? businessDays.closedOn(skipped) : businessDays;
  const track = (family: string): TrackedSeries[] => {
    const first = onTheRun(facts, family, terms.baseDate)?.series ?? 0;
    return seriesOfFamily(facts, family)
      .filter(({ series }) => series >= first)
      .map((series) => trackSeries(facts, terms, calendar, series));
  };
  const gapsOf = (family: string): Gap[] =>
    seriesOfFamily(facts, family).flatMap(({ date }) => {
      const missing = missingSeriesOn(facts, family, addDays(date, -1));
      return missing ? { ...missing, until: date } : [];
    });
  return {
    terms,
    gaps: terms.families.flatMap(gapsOf),
    logPosition,
    calendar,
    series: new Map(terms.families.map((family) => [family, track(family)])),
    parameters: parametersOf(facts, definition),
    disruptions: new Map(disruptions.map((fact) => [fact.data.date, fact])),
    extraRebalances: new Map(
      facts.within(RebalanceOrdered, terms).map(({ data, logPosition }) => [data.date, logPosition]),
    ),
  };
});

export function findOnTheRun(basis: Basis, family: string, date: IsoDate): TrackedSeries | undefined {
  return lastWhere(basis.series.get(family) ?? [], ({ series }) => series.date <= date);
}

export function requireOnTheRun(basis: Basis, family: string, date: IsoDate): TrackedSeries {
  const found = findOnTheRun(basis, family, date);
  if (found) return found;
  const message = `${family} has no series on ${date}. Enter the one then on the run with RollSeries.`;
  throw new MissingInput(message, { command: 'RollSeries', fields: { family } });
}

export function trackedOf(basis: Basis, key: SeriesKey): TrackedSeries {
  const found = lastWhere(basis.series.get(key.family) ?? [], ({ series }) => series.series <= key.series);
  if (found?.series.series !== key.series)
    throw new Error(`${basis.terms.benchmark} does not track ${seriesName(key)}`);
  return found;
}
