import { fromModel, type IsoDate } from '@rollbook/conventions';
import { type Fact, type Remedy } from '@rollbook/declarations';
import { seriesName, versionOn, versionsOf } from '@rollbook/indices';
import { latestQuote, MissingInput, type Quote, QuoteRecorded, requireQuote, spreadOf } from '@rollbook/market-data';
import { combined, term } from '../amounts/workings';
import { type Staleness } from './mark';
import { carriedDay, type PricingDay, quoteDay, stalenessByAge, type TenorAsOf } from './pricing-day';

/** The index's quote that a mark starts from. */
export interface IndexQuote {
  readonly quote: Fact<Quote>;
  readonly staleness: Staleness | undefined;
}

/** The index's spread, terms and rate on the day of a mark. Every model starts from these. */
export interface IndexDay extends PricingDay {
  readonly spreadBp: number;
}

const versionInForce = ({ facts, series, asOf }: TenorAsOf, date = asOf): number =>
  versionOn(facts, series, date).version;

export function quoteRemedy(market: TenorAsOf, version = versionInForce(market)) {
  const { series, tenor, asOf: date } = market;
  const stated = version === versionInForce(market) ? {} : { version };
  const fields = { family: series.family, series: series.series, tenor, date, ...stated };
  return { command: 'RecordQuote', fields } as const satisfies Remedy;
}

/** The latest quote of a version. Until it has one, the last of an earlier version stands in, and is stale. */
export function findIndexQuote(market: TenorAsOf, version = versionInForce(market)): IndexQuote | undefined {
  const { facts, series, tenor, asOf } = market;
  const remedy = quoteRemedy(market, version);
  const versions = versionsOf(facts, series);
  const place = versions.findIndex((each) => each.version === version);
  const own = latestQuote(facts, series, tenor, asOf, version);
  if (own) return { quote: own, staleness: stalenessByAge(market, own.data.date, remedy) };

  const isEverQuoted = facts.within(QuoteRecorded, { family: series.family, series: series.series, tenor }).length > 0;
  for (const earlier of isEverQuoted ? versions.slice(0, place).reverse() : []) {
    const quote = latestQuote(facts, series, tenor, asOf, earlier.version);
    if (!quote) continue;
    const reason = `version ${version} has no quote yet, so version ${earlier.version}'s of ${quote.data.date} stands in`;
    return { quote, staleness: { reason, since: versions[place]?.effectiveDate ?? asOf, remedy } };
  }
  return undefined;
}

export function missingIndexQuote(market: TenorAsOf, version = versionInForce(market)): MissingInput {
  const { series, tenor, asOf } = market;
  const message = `${seriesName(series)} version ${version} has no ${tenor} quote by ${asOf}. Enter one with RecordQuote.`;
  return new MissingInput(message, quoteRemedy(market, version));
}

/** A price becomes a spread on its own day. A stale spread is then carried to the as-of date. */
export function indexDayOf(market: TenorAsOf, { quote: { data, logPosition }, staleness }: IndexQuote): IndexDay {
  const own = staleness && data.spreadBp !== undefined ? undefined : quoteDay(market, data.date);
  const day = own && !staleness ? own : carriedDay(market);
  const spreadBp = spreadOf((own ?? day).cds, data);
  const origin = data.price === undefined ? `quoted on ${data.date}` : `of the price ${data.price} on ${data.date}`;
  const detail = `in bp, ${origin}${staleness ? `, and carried to ${market.asOf}` : ''}`;
  const spread = { terms: [term('index spread', fromModel(spreadBp), detail)], sources: [logPosition] };
  return { cds: day.cds, spreadBp, ...combined(spread, day, { sources: own?.sources }) };
}

/** The index on one day, from that day's quote and rate. If either is missing, the refusal names it. */
export function indexOn(market: TenorAsOf, date: IsoDate): IndexDay {
  const quote = requireQuote(market.facts, market.series, market.tenor, date, versionInForce(market, date));
  return indexDayOf(market, { quote, staleness: undefined });
}
