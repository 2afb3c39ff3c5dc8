import { type Tenor } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { allSeries, requireSeries, requireTenor, type SeriesKey, SeriesRolled } from '@rollbook/indices';

export interface TenorKey extends SeriesKey {
  readonly tenor: Tenor;
}

export const RESTS_ON_TENOR = {
  types: [SeriesRolled],
  holds: (facts: Facts, key: TenorKey): boolean =>
    facts.find(SeriesRolled, key)?.data.tenors.some(({ tenor }) => tenor === key.tenor) ?? false,
};

/** With the family's canonical name. Refuses a family, series or tenor that is not known. */
export function requireTenorKey(facts: Facts, given: TenorKey): TenorKey {
  const series = requireSeries(facts, given);
  return { family: series.family, series: series.series, tenor: requireTenor(series, given.tenor).tenor };
}

export function everyTenor(facts: Facts): TenorKey[] {
  return allSeries(facts).flatMap(({ family, series, tenors }) =>
    tenors.map(({ tenor }) => ({ family, series, tenor })),
  );
}
