import { type DecimalString, type IsoDate, type Tenor } from '@rollbook/conventions';
import { defineFact, type Fact, type Facts } from '@rollbook/declarations';
import { type Series, type SeriesKey, seriesName } from '@rollbook/indices';
import { latestInLife, RESTS_ON_TENOR, type TenorDay } from '../quotes/of-tenor';
import { type OPTION_KINDS, type Strike, type StrikeDay, strikeName } from './strike';

/** The terms that tell one option on a tenor from another. */
interface QuotedOption extends Strike {
  readonly expiry: IsoDate;
  readonly kind: (typeof OPTION_KINDS)[number];
}

/** It is for an option on the version in force that day. */
export interface OptionQuote extends StrikeDay, QuotedOption {
  readonly premiumBp: DecimalString;
}

export const OptionQuoteRecorded = defineFact<OptionQuote, keyof QuotedOption, keyof TenorDay>({
  type: 'OptionQuoteRecorded',
  groupBy: ['family', 'series', 'tenor', 'date'],
  keyBy: ['expiry', 'kind', 'strikePrice', 'strikeBp'],
  describe: (quote) =>
    `the quote of the ${quote.kind} on ${seriesName(quote)} ${quote.tenor} ${strikeName(quote)} on ${quote.date}`,
  restsOn: RESTS_ON_TENOR,
});

export function findOptionQuote(
  facts: Facts,
  { family, series }: SeriesKey,
  tenor: Tenor,
  { expiry, kind, strikePrice, strikeBp }: QuotedOption,
  date: IsoDate,
): Fact<OptionQuote> | undefined {
  return facts.find(OptionQuoteRecorded, { family, series, tenor, date, expiry, kind, strikePrice, strikeBp });
}

export function latestOptionQuote(
  facts: Facts,
  series: Series,
  tenor: Tenor,
  option: QuotedOption,
  date: IsoDate,
): Fact<OptionQuote> | undefined {
  return latestInLife(series, tenor, date, (day) => findOptionQuote(facts, series, tenor, option, day));
}
