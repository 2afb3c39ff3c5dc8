import { daysBetween, earlierOf, type IsoDate, type Tenor } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import {
  allSeries,
  findSeries,
  requireSeries,
  requireTenor,
  type Series,
  type SeriesKey,
  SeriesRolled,
} from '@rollbook/indices';
import { lookBack } from '../look-back';

export interface TenorKey extends SeriesKey {
  readonly tenor: Tenor;
}

export interface TenorDay extends TenorKey {
  readonly date: IsoDate;
}

export const RESTS_ON_TENOR = {
  types: [SeriesRolled],
  holds: (facts: Facts, key: TenorKey): boolean =>
    findSeries(facts, key)?.tenors.some(({ tenor }) => tenor === key.tenor) ?? false,
};

/** The tenor's key, with the family's canonical name. It refuses a family, series or tenor that is not known. */
export function requireTenorKey(facts: Facts, given: TenorKey): TenorKey {
  const series = requireSeries(facts, given);
  return { family: series.family, series: series.series, tenor: requireTenor(series, given.tenor).tenor };
}

export function everyTenor(facts: Facts): TenorKey[] {
  return allSeries(facts).flatMap(({ family, series, tenors }) =>
    tenors.map(({ tenor }) => ({ family, series, tenor })),
  );
}

/** A new series may be quoted a little before it starts to trade. */
const DAYS_QUOTED_BEFORE_ROLL = 31;

/** Searches back from a date, day by day through the tenor's life, and returns the first thing that `find` gives. */
export function latestInLife<Found>(
  series: Series,
  tenor: Tenor,
  date: IsoDate,
  find: (day: IsoDate) => Found | undefined,
): Found | undefined {
  const lastDay = earlierOf(date, requireTenor(series, tenor).maturity);
  return lookBack(lastDay, daysBetween(series.date, lastDay) + DAYS_QUOTED_BEFORE_ROLL, find);
}
