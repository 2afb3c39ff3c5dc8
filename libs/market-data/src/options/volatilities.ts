import { type DecimalString, type IsoDate, type Tenor } from '@rollbook/conventions';
import { defineFact, type Fact, type Facts } from '@rollbook/declarations';
import { type QuotedIn, type Series, seriesName } from '@rollbook/indices';
import { latestDayWithAny, RESTS_ON_TENOR, type TenorDay } from '../quotes/of-tenor';
import { compareStrikeDays, type Strike, type StrikeDay, strikeName } from './strike';

export interface Volatility extends StrikeDay {
  readonly volatilityPct: DecimalString;
  /** What is taken to be lognormal. */
  readonly of: QuotedIn;
}

/** Grouped by day, as an option interpolates on the whole surface. The type is no part of the key, so a wrong one is corrected. */
export const VolatilityRecorded = defineFact<Volatility, 'expiry' | keyof Strike, keyof TenorDay>({
  type: 'VolatilityRecorded',
  groupBy: ['family', 'series', 'tenor', 'date'],
  keyBy: ['expiry', 'strikePrice', 'strikeBp'],
  describe: (data) => `the ${data.tenor} volatility of ${seriesName(data)} ${strikeName(data)} on ${data.date}`,
  restsOn: RESTS_ON_TENOR,
});

/** Those of the last day up to the date that has any, by expiry and then strike. They may be of both types. */
export function latestVolatilities(facts: Facts, series: Series, tenor: Tenor, date: IsoDate): Fact<Volatility>[] {
  const key = { family: series.family, series: series.series, tenor };
  const found = latestDayWithAny(series, tenor, date, (day) => facts.within(VolatilityRecorded, { ...key, date: day }));
  return found.toSorted(compareStrikeDays);
}
