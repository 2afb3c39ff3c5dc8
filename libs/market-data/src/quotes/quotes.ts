import { type IsoDate, lastWhere, type Tenor } from '@rollbook/conventions';
import { defineFact, type Fact, type Facts } from '@rollbook/declarations';
import { type Series, type SeriesKey, seriesName, type Version, versionOn, versionsOf } from '@rollbook/indices';
import { lookBack } from '../look-back';
import { missingOn } from '../missing-input';
import { type SpreadOrPrice } from '../valuation';
import { latestInLife, RESTS_ON_TENOR, type TenorDay, type TenorKey } from './of-tenor';

export interface Quote extends TenorDay, SpreadOrPrice {
  /**
   * If it is left out, the quote is for the version in force that day. A credit event entered late then moves the quote
   * to the new version.
   */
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

/** A series' versions in the order in which they take effect, as far as quotes need them. */
export type QuotedVersions = readonly Pick<Version, 'version' | 'effectiveDate' | 'removals'>[];

const inForceOn = (versions: QuotedVersions, date: IsoDate): number | undefined =>
  (lastWhere(versions, ({ effectiveDate }) => effectiveDate <= date) ?? versions[0])?.version;

function quoteOf(
  facts: Facts,
  { family, series, tenor, date }: TenorDay,
  version: number,
  inForce: number | undefined,
): Fact<Quote> | undefined {
  const named = facts.find(QuoteRecorded, { family, series, tenor, date, version });
  return (
    named ??
    (version === inForce ? facts.find(QuoteRecorded, { family, series, tenor, date, version: undefined }) : undefined)
  );
}

/** The quote of one day, by default of the version in force. One that names the version counts before one that leaves it open. */
export function findQuote(
  facts: Facts,
  { family, series }: SeriesKey,
  tenor: Tenor,
  date: IsoDate,
  version?: number,
): Fact<Quote> | undefined {
  const inForce = versionOn(facts, { family, series }, date).version;
  return quoteOf(facts, { family, series, tenor, date }, version ?? inForce, inForce);
}

/** The given version, followed by any earlier versions that hold exactly the same names. */
function withSameNames(versions: QuotedVersions, version: number): number[] {
  const place = versions.findIndex((each) => each.version === version);
  const earlier = versions[place]?.removals.length === 0 ? versions[place - 1] : undefined;
  return earlier ? [version, ...withSameNames(versions, earlier.version)] : [version];
}

/**
 * A quote of that version, or of an earlier one with the same names, at most `carryDays` old. If there is none, the
 * refusal names the quote.
 */
export function requireQuote(
  facts: Facts,
  series: SeriesKey,
  tenor: Tenor,
  date: IsoDate,
  version: number,
  carryDays = 0,
  versions: QuotedVersions = versionsOf(facts, series),
): Fact<Quote> {
  const quote = lookBack(date, carryDays, (day) => {
    const key = { family: series.family, series: series.series, tenor, date: day };
    let found: Fact<Quote> | undefined;
    for (const each of withSameNames(versions, version)) found ??= quoteOf(facts, key, each, inForceOn(versions, day));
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
