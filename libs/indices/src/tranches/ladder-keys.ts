import { type Tenor } from '@rollbook/conventions';
import { type Facts, Optional, tenor } from '@rollbook/declarations';
import { SeriesFields } from '../fields';
import { requireSeries, requireTenor, type Series } from '../series/series';
import { type SeriesTenor } from '../series/series-rolled';

export class LadderKeys extends SeriesFields {
  @Optional(tenor(), "The tenor, whose maturity picks a restructuring's bucket. By default the longest.")
  tenor?: Tenor;
}

export function ladderNamed(facts: Facts, keys: LadderKeys): { series: Series; tenor: SeriesTenor } {
  const series = requireSeries(facts, keys);
  const longest = series.tenors.reduce((a, b) => (b.maturity > a.maturity ? b : a));
  return { series, tenor: keys.tenor === undefined ? longest : requireTenor(series, keys.tenor) };
}
