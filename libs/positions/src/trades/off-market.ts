import { type Decimal, fromPct, type IsoDate, ONE, type Tenor } from '@rollbook/conventions';
import { derive, type Facts, unlessRefused, type Warn } from '@rollbook/declarations';
import { requireSeries, requireTenor } from '@rollbook/indices';
import {
  approximateCdsOn,
  findQuote,
  findTrancheQuote,
  spreadOf,
  trancheUpfrontOf,
  upfrontOf,
} from '@rollbook/market-data';
import { priceString } from '../amounts/digits';
import { isCarriedIn } from '../contracts/carried-in';
import { type Contract } from '../contracts/contract';
import { underlyingName } from '../contracts/underlying';
import { type Quotation, priceOf, upfrontAt } from './quotation';

const MOST_POINTS_FROM_QUOTE = 5;

interface Quoted {
  /** The clean upfront at the trade's own coupon. */
  readonly upfront: Decimal;
  /** The quote as it was entered. */
  readonly given: string;
}

/** Worked out once for all the trades of a day. Undefined if the day has no quote, or one that no spread gives. */
const indexQuoted = derive(
  (facts, family: string, number: number, tenor: Tenor, couponBp: string, date: IsoDate): Quoted | undefined => {
    const series = requireSeries(facts, { family, series: number });
    const quote = findQuote(facts, series, tenor, date)?.data;
    if (!quote) return undefined;
    const { price, spreadBp } = quote;
    if (price !== undefined && couponBp === requireTenor(series, tenor).couponBp) {
      return { upfront: ONE.minus(fromPct(price)), given: price };
    }
    return unlessRefused(
      () => undefined,
      () => {
        const standard = approximateCdsOn(facts, series, tenor, date);
        const quotation = { spreadBp: String(spreadOf(standard, quote)) };
        return {
          upfront: upfrontOf({ ...standard, couponBp: Number(couponBp) }, quotation),
          given: price ?? `${spreadBp ?? ''} bp`,
        };
      },
    );
  },
);

/** A tranche is held only against a quote at its own coupon. */
function quotedOn(
  facts: Facts,
  { series, tenor, tranche, name, couponBp }: Contract,
  date: IsoDate,
): Quoted | undefined {
  if (name) return undefined;
  if (!tranche) return indexQuoted(facts, series.family, series.series, tenor, couponBp, date);
  const quote = findTrancheQuote(facts, series, tenor, tranche.tranche, date)?.data;
  if (quote?.couponBp !== couponBp) return undefined;
  return { upfront: trancheUpfrontOf(quote), given: quote.price ?? `${quote.upfrontPct ?? ''}% upfront` };
}

export function warnIfOffMarket(
  facts: Facts,
  contract: Contract,
  date: IsoDate,
  quotation: Quotation,
  warn: Warn,
): void {
  const quoted = isCarriedIn(contract.series, date) ? undefined : quotedOn(facts, contract, date);
  if (!quoted) return;
  const price = priceOf(upfrontAt(facts, contract, date, quotation).rate);
  const points = price.minus(priceOf(quoted.upfront)).abs();
  if (points.lte(MOST_POINTS_FROM_QUOTE)) return;
  warn(
    `The price dealt, ${priceString(price)}, is ${points.toFixed(2)} points from the quote of ${underlyingName(contract)} on ${date}, ${quoted.given}. Check the price.`,
  );
}
