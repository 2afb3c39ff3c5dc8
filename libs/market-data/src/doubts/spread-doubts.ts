import { addDays, type DecimalString, fromModel, type IsoDate } from '@rollbook/conventions';
import { type Facts, unlessRefused } from '@rollbook/declarations';
import { entityName, requireSeries, type Series, seriesName } from '@rollbook/indices';
import { lookBack } from '../look-back';
import { findQuote, type Quote, QuoteRecorded } from '../quotes/quotes';
import { findSingleNameQuote, type SingleNameQuote } from '../quotes/single-name-quotes';
import { approximateCdsOn, spreadOf } from '../valuation';
import { doubtAgainstLast, lastAmong } from './held-against';

const IMPLAUSIBLE_RATIO = 1.5;
const SMALLEST_JUMP_BP = 5;
/** Keeps a move of exactly a half, or of exactly 5 bp, from counting as more through rounding. */
const ROUNDING_BP = 1e-9;

/** A spread that rises by over half or falls by over a third is far more often mistyped than real. */
export function isSpreadJump(fromBp: number, toBp: number): boolean {
  const [low, high] = [Math.min(fromBp, toBp), Math.max(fromBp, toBp) - ROUNDING_BP];
  return high > low * IMPLAUSIBLE_RATIO && high - low > SMALLEST_JUMP_BP;
}

interface DatedSpread {
  readonly date: IsoDate;
  readonly spreadBp: number;
  readonly price?: DecimalString;
}

function shown({ date, spreadBp, price }: DatedSpread): string {
  const spread = fromModel(spreadBp);
  const figure = price === undefined ? `${spread.toFixed()} bp` : `${price} (${spread.toFixed(2)} bp)`;
  return `${figure} on ${date}`;
}

function jumpDoubt(subject: () => string, spread: DatedSpread, other: DatedSpread | undefined): string | undefined {
  if (!other || !isSpreadJump(other.spreadBp, spread.spreadBp)) return undefined;
  return `${subject()} at ${shown(spread)} is far from ${shown(other)}. Check it.`;
}

/** The quote as a spread, or undefined for a price that no spread gives. */
function datedSpreadOf(facts: Facts, series: Series, quote: Quote): DatedSpread | undefined {
  const { tenor, date, price } = quote;
  if (price === undefined) return { date, spreadBp: Number(quote.spreadBp) };
  const cds = approximateCdsOn(facts, series, tenor, date);
  const spreadBp = unlessRefused(
    () => undefined,
    () => spreadOf(cds, quote),
  );
  return spreadBp === undefined ? undefined : { date, spreadBp, price };
}

export function quoteDoubt(facts: Facts, quote: Quote): string | undefined {
  const series = requireSeries(facts, quote);
  const { tenor, date, price = '' } = quote;
  if (series.tenors.some((each) => each.tenor === tenor && each.maturity <= date)) return undefined;
  const subject = (): string => `${seriesName(series)} ${tenor}`;
  const recorded = {
    on: (day: IsoDate) => findQuote(facts, series, tenor, day, quote.version) ?? findQuote(facts, series, tenor, day),
    lastBefore: (day: IsoDate) => lastAmong(facts.within(QuoteRecorded, quote), day),
  };
  const spread = datedSpreadOf(facts, series, quote);
  if (spread)
    return doubtAgainstLast(date, recorded, (other) => jumpDoubt(subject, spread, datedSpreadOf(facts, series, other)));
  const against = doubtAgainstLast(date, recorded, (other) => {
    return ` It was ${other.price ?? `${other.spreadBp ?? ''} bp`} on ${other.date}.`;
  });
  const terms = `at its coupon and a recovery of ${series.recoveryPct}%`;
  return `No spread gives ${subject()} a price of ${price} on ${date}, ${terms}.${against ?? ''} Check it.`;
}

/** Single-name quotes are indexed by day and not by name, so the search for a name's last quote needs a limit. */
const DAYS_SEARCHED_FOR_A_NAME = 45;

export function singleNameQuoteDoubt(facts: Facts, quote: SingleNameQuote): string | undefined {
  const on = (day: IsoDate) => findSingleNameQuote(facts, quote, day);
  const lastBefore = (day: IsoDate) => lookBack(addDays(day, -1), DAYS_SEARCHED_FOR_A_NAME - 1, on);
  const spread = ({ date, spreadBp }: SingleNameQuote): DatedSpread => ({ date, spreadBp: Number(spreadBp) });
  const subject = (): string => `${entityName(facts, quote.entity)} ${quote.tenor}`;
  return doubtAgainstLast(quote.date, { on, lastBefore }, (other) => jumpDoubt(subject, spread(quote), spread(other)));
}
