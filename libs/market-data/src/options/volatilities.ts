import { type DecimalString, type IsoDate, type Tenor } from '@rollbook/conventions';
import { defineFact, type Fact, type Facts } from '@rollbook/declarations';
import { type QuotedIn, type Series, seriesName } from '@rollbook/indices';
import { latestInLife, RESTS_ON_TENOR, type TenorDay } from '../quotes/of-tenor';
import { compareStrikeDays, type Strike, type StrikeDay, strikeName } from './strike';

export interface Volatility extends StrikeDay {
  readonly volatilityPct: DecimalString;
  /** Whether it is the volatility of the spread or of the price. */
  readonly of: QuotedIn;
}

/**
 * Volatilities are grouped by day, as an option interpolates on the whole surface. `of` is not part of the key, so that
 * a wrong one can be corrected.
 */
export const VolatilityRecorded = defineFact<Volatility, 'expiry' | keyof Strike, keyof TenorDay>({
  type: 'VolatilityRecorded',
  groupBy: ['family', 'series', 'tenor', 'date'],
  keyBy: ['expiry', 'strikePrice', 'strikeBp'],
  describe: (data) => `the ${data.tenor} volatility of ${seriesName(data)} ${strikeName(data)} on ${data.date}`,
  restsOn: RESTS_ON_TENOR,
});

/** The volatilities of the last day up to `date` that has any, by expiry and then strike. They may be of both kinds. */
export function latestVolatilities(facts: Facts, series: Series, tenor: Tenor, date: IsoDate): Fact<Volatility>[] {
  const key = { family: series.family, series: series.series, tenor };
  const found = latestInLife(series, tenor, date, (day) => {
    const ofDay = facts.within(VolatilityRecorded, { ...key, date: day });
    return ofDay.length > 0 ? ofDay : undefined;
  });
  return found?.toSorted(compareStrikeDays) ?? [];
}
