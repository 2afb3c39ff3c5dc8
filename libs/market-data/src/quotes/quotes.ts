import { type IsoDate, type Tenor } from '@rollbook/conventions';
import { defineFact, type Fact, type Facts } from '@rollbook/declarations';
import { type Series, type SeriesKey, seriesName, versionOn, versionsOf } from '@rollbook/indices';
import { lookBack } from '../look-back';
import { missingOn } from '../missing-input';
import { type QuotedLevel } from '../valuation';
import { latestInLife, RESTS_ON_TENOR, type TenorKey } from './of-tenor';

export interface Quote extends TenorKey, QuotedLevel {
  readonly date: IsoDate;
  /** Left out for whichever version is in force that day, so that a credit event entered late carries it along. */
  readonly version?: number;
}

const quoteName = (series: SeriesKey, tenor: Tenor, version: number | undefined): string =>
  `${tenor} quote of ${seriesName(series)}${version === undefined ? '' : ` version ${version}`}`;

export const QuoteRecorded = defineFact<Quote, 'date' | 'version', keyof TenorKey>({
  type: 'QuoteRecorded',
  groupBy: ['family', 'series', 'tenor'],
  keyBy: ['date', 'version'],
  describe: (quote) => `the ${quoteName(quote, quote.tenor, quote.version)} on ${quote.date}`,
  restsOn: RESTS_ON_TENOR,
});

/** The quote of one day. One that names the version counts before one that leaves it open. */
export function findQuote(
  facts: Facts,
  { family, series }: SeriesKey,
  tenor: Tenor,
  date: IsoDate,
  version = versionOn(facts, { family, series }, date).version,
): Fact<Quote> | undefined {
  const named = facts.find(QuoteRecorded, { family, series, tenor, date, version });
  if (named) return named;
  const open = facts.find(QuoteRecorded, { family, series, tenor, date, version: undefined });
  return open && versionOn(facts, open.data, date).version === version ? open : undefined;
}

/** The earlier versions of which this one is a mere reissue, newest first. */
function reissuedAs(facts: Facts, series: SeriesKey, version: number): number[] {
  const versions = versionsOf(facts, series);
  const numbers: number[] = [];
  for (let place = versions.findIndex((each) => each.version === version); versions[place]?.removals.length === 0;) {
    const earlier = versions[--place];
    if (earlier) numbers.push(earlier.version);
  }
  return numbers;
}

/** A quote of that version's very names, at most `carryDays` old. Refused, naming it, where there is none. */
export function requireQuote(
  facts: Facts,
  series: SeriesKey,
  tenor: Tenor,
  date: IsoDate,
  version: number,
  carryDays = 0,
): Fact<Quote> {
  const quote = lookBack(date, carryDays, (day) => {
    let found = findQuote(facts, series, tenor, day, version);
    if (!found)
      for (const same of reissuedAs(facts, series, version)) found ??= findQuote(facts, series, tenor, day, same);
    return found;
  });
  if (quote) return quote;
  const fields = { family: series.family, series: series.series, tenor, version };
  throw missingOn(date, carryDays, quoteName(series, tenor, version), { command: 'RecordQuote', fields });
}

/** The newest quote on or before the date, however old: of the version given, or else of the one in force on its day. */
export function latestQuote(
  facts: Facts,
  series: Series,
  tenor: Tenor,
  date: IsoDate,
  version?: number,
): Fact<Quote> | undefined {
  return latestInLife(series, tenor, date, (day) => findQuote(facts, series, tenor, day, version));
}
