import { type DecimalString, type IsoDate } from '@rollbook/conventions';
import { day, decimal, defineCommand, exactlyOneOf, type Facts, Field, Optional, whole } from '@rollbook/declarations';
import { findVersion, seriesName, TenorFields, versionOn } from '@rollbook/indices';
import { requireTenorKey } from './of-tenor';
import { findQuote, type Quote, QuoteRecorded } from './quotes';

class RecordQuote extends TenorFields {
  @Field(day(), 'The day of the quote. Holidays are accepted too.')
  date!: IsoDate;

  @Optional(decimal({ min: 0, max: 100_000 }), 'The conventional mid spread, in basis points. Give this or price.')
  spreadBp?: DecimalString;

  @Optional(decimal({ above: 0, max: 200 }), 'The clean mid price, in percent of par. Give this or spreadBp.')
  price?: DecimalString;

  @Optional(whole({ min: 1, max: 2000 }), 'The version quoted. By default, whichever is in force that day.')
  version?: number;
}

/**
 * A quote that names the version in force and one that leaves it open are the same fact. So the
 * second takes the key of the first, and repeats or corrects it.
 */
function versionToState(facts: Facts, quote: Quote): number | undefined {
  const own = facts.find(QuoteRecorded, quote)?.data;
  if (own && own.spreadBp === quote.spreadBp && own.price === quote.price) return quote.version;
  const { tenor, date, version = versionOn(facts, quote, date).version } = quote;
  return (findQuote(facts, quote, tenor, date, version)?.data ?? quote).version;
}

export const recordQuote = defineCommand({
  type: 'RecordQuote',
  summary: "Record a day's closing spread or price of one tenor of a series.",
  fields: RecordQuote,
  example: { family: 'CDX.NA.IG', series: 42, tenor: '5Y', date: '2024-04-25', spreadBp: '54.5' },
  decide(facts, command, { warn }) {
    exactlyOneOf(command, 'spreadBp', 'price');
    const { family, series, tenor } = requireTenorKey(facts, command);
    const { date, spreadBp, price, version } = command;
    const quote = { family, series, tenor, date, spreadBp, price, version };
    if (version !== undefined && !findVersion(facts, quote, version)) {
      warn(`${seriesName(quote)} has no version ${version} yet. Its quotes count once the credit event is recorded.`);
    }
    return [QuoteRecorded.of({ ...quote, version: versionToState(facts, quote) })];
  },
});
