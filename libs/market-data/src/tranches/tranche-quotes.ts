import { type Decimal, type DecimalString, fromPct, type IsoDate, ONE, type Tenor } from '@rollbook/conventions';
import { defineFact, type Fact, type Facts } from '@rollbook/declarations';
import { findSeries, type Series, type SeriesKey, seriesName } from '@rollbook/indices';
import { latestInLife, RESTS_ON_TENOR, type TenorDay } from '../quotes/of-tenor';

/** It has exactly one of `upfrontPct` and `price`, which are per unit of the tranche's current notional. */
export interface TrancheQuote extends TenorDay {
  /** Its quoted points in percent: "0-3". */
  readonly tranche: string;
  readonly upfrontPct?: DecimalString;
  readonly price?: DecimalString;
  /** The running coupon that goes with it. */
  readonly couponBp: DecimalString;
}

/** Grouped by day, as a bootstrap reads the whole ladder. */
export const TrancheQuoteRecorded = defineFact<TrancheQuote, 'tranche', keyof TenorDay>({
  type: 'TrancheQuoteRecorded',
  groupBy: ['family', 'series', 'tenor', 'date'],
  keyBy: ['tranche'],
  describe: (quote) => `the ${quote.tenor} quote of ${seriesName(quote)} tranche ${quote.tranche} on ${quote.date}`,
  restsOn: {
    ...RESTS_ON_TENOR,
    holds: (facts, quote) =>
      RESTS_ON_TENOR.holds(facts, quote) &&
      findSeries(facts, quote)?.tranches.some(({ tranche }) => tranche === quote.tranche) === true,
  },
});

/** The clean upfront that the protection buyer pays, as a fraction of the tranche's current notional. */
export function trancheUpfrontOf({ upfrontPct = '0', price }: TrancheQuote): Decimal {
  return price === undefined ? fromPct(upfrontPct) : ONE.minus(fromPct(price));
}

export const attachPctOf = ({ tranche }: TrancheQuote): number => Number.parseFloat(tranche);

export function findTrancheQuote(
  facts: Facts,
  { family, series }: SeriesKey,
  tenor: Tenor,
  tranche: string,
  date: IsoDate,
): Fact<TrancheQuote> | undefined {
  return facts.find(TrancheQuoteRecorded, { family, series, tenor, date, tranche });
}

export function latestTrancheQuote(
  facts: Facts,
  series: Series,
  tenor: Tenor,
  tranche: string,
  date: IsoDate,
): Fact<TrancheQuote> | undefined {
  return latestInLife(series, tenor, date, (day) => findTrancheQuote(facts, series, tenor, tranche, day));
}

/** One day's ladder, from the bottom up. */
export function trancheQuotesOn(
  facts: Facts,
  { family, series }: SeriesKey,
  tenor: Tenor,
  date: IsoDate,
): Fact<TrancheQuote>[] {
  return facts
    .within(TrancheQuoteRecorded, { family, series, tenor, date })
    .toSorted((a, b) => attachPctOf(a.data) - attachPctOf(b.data));
}
