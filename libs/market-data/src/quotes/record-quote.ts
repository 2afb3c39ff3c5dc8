import { type DecimalString, type IsoDate } from '@rollbook/conventions';
import {
  day,
  decimal,
  defineCommand,
  exactlyOneOf,
  type Fact,
  type Facts,
  FactVoided,
  Field,
  Optional,
  reasonRequired,
} from '@rollbook/declarations';
import {
  findVersion,
  isQuotable,
  requireSeries,
  seriesName,
  TenorFields,
  versionField,
  versionOn,
} from '@rollbook/indices';
import { quoteDoubt } from '../doubts/spread-doubts';
import { requireTenorKey } from './of-tenor';
import { findQuote, type Quote, QuoteRecorded } from './quotes';

class RecordQuote extends TenorFields {
  @Field(day(), 'The day of the quote. Holidays are accepted too.')
  date!: IsoDate;

  @Optional(decimal({ min: 0, max: 100_000 }), 'The conventional mid spread, in basis points. Give this or price.')
  spreadBp?: DecimalString;

  @Optional(decimal({ above: 0, max: 200 }), 'The clean mid price, in percent of par. Give this or spreadBp.')
  price?: DecimalString;

  @Optional(versionField(), 'The version quoted. By default, whichever is in force that day.')
  version?: number;
}

const isSameFigure = (a: Quote, b: Quote): boolean => a.spreadBp === b.spreadBp && a.price === b.price;

/** The quote that this one repeats or corrects. One that names the version in force and one that leaves it open are the same fact. */
function quoteRestated(facts: Facts, quote: Quote, supersedes: Fact | undefined): Fact<Quote> | undefined {
  const own = facts.find(QuoteRecorded, quote);
  if (own && isSameFigure(own.data, quote)) return own;
  const named = supersedes && QuoteRecorded.is(supersedes) ? supersedes.data.version : undefined;
  return findQuote(facts, quote, quote.tenor, quote.date, quote.version ?? named);
}

function versionDoubt(facts: Facts, quote: Quote): string | undefined {
  const { version, date } = quote;
  if (version === undefined || isQuotable(facts, quote, version, date)) return undefined;
  const inForce = `Version ${versionOn(facts, quote, date).version} is in force on ${date}.`;
  if (findVersion(facts, quote, version) || version < requireSeries(facts, quote).firstVersion) {
    return `This quote is for version ${version} of ${seriesName(quote)}, and marks nothing in another. ${inForce}`;
  }
  return `${seriesName(quote)} has no version ${version} yet. Its quotes count once the credit event or the announcement is recorded. ${inForce}`;
}

export const recordQuote = defineCommand({
  type: 'RecordQuote',
  summary: "Record a day's closing spread or price of one tenor of a series.",
  fields: RecordQuote,
  example: { family: 'CDX.NA.IG', series: 42, tenor: '5Y', date: '2024-04-25', spreadBp: '54.5' },
  decide(facts, command, { reason, supersedes, warn }) {
    exactlyOneOf(command, 'spreadBp', 'price');
    const { family, series, tenor } = requireTenorKey(facts, command);
    const { date, spreadBp, price, version } = command;
    const given = { family, series, tenor, date, spreadBp, price, version };
    const standing = quoteRestated(facts, given, supersedes);
    const isRepeat = standing !== undefined && isSameFigure(standing.data, given);
    const quote = { ...given, version: version ?? standing?.data.version };
    const namesItsVersion = standing !== undefined && standing.data.version !== quote.version;
    if (isRepeat && (!namesItsVersion || reason === undefined)) return [];
    for (const doubt of [versionDoubt(facts, quote), quoteDoubt(facts, quote)]) if (doubt) warn(doubt);
    if (!namesItsVersion) return [QuoteRecorded.of(quote)];
    // The version is part of the key, so the earlier quote, which stated no version, must be voided.
    if (reason === undefined) throw reasonRequired(facts, standing, { ...quote, version: undefined });
    return [FactVoided.of({ position: standing.logPosition }), QuoteRecorded.of(quote)];
  },
});
