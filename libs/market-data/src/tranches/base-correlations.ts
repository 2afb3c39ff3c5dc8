import { type DecimalString, type IsoDate, type Tenor } from '@rollbook/conventions';
import { defineFact, type Fact, type Facts } from '@rollbook/declarations';
import { type SeriesKey, seriesName } from '@rollbook/indices';
import { RESTS_ON_TENOR, type TenorDay } from '../quotes/of-tenor';

export interface BaseCorrelation extends TenorDay {
  /** The quoted point, in percent of the pool at launch. */
  readonly detachPct: DecimalString;
  readonly correlationPct: DecimalString;
}

export const BaseCorrelationRecorded = defineFact<BaseCorrelation, 'detachPct', keyof TenorDay>({
  type: 'BaseCorrelationRecorded',
  groupBy: ['family', 'series', 'tenor', 'date'],
  keyBy: ['detachPct'],
  describe: (data) => `the ${data.tenor} base correlation of ${seriesName(data)} at ${data.detachPct}% on ${data.date}`,
  restsOn: RESTS_ON_TENOR,
});

/** The correlations recorded for one day, from the lowest point up. */
export function baseCorrelationsOn(
  facts: Facts,
  { family, series }: SeriesKey,
  tenor: Tenor,
  date: IsoDate,
): Fact<BaseCorrelation>[] {
  return facts
    .within(BaseCorrelationRecorded, { family, series, tenor, date })
    .toSorted((a, b) => Number(a.data.detachPct) - Number(b.data.detachPct));
}
