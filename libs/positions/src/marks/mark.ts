import { Decimal, fromModel, type IsoDate, Refusal } from '@rollbook/conventions';
import { type Fact, type Facts, type Note, unlessRefused } from '@rollbook/declarations';
import { requireTenor, seriesName, versionOn, versionsOf } from '@rollbook/indices';
import { contractOn, latestQuote, type Quote, upfrontOf, valueQuote } from '@rollbook/market-data';
import { type Contract } from '../contracts/contract';
import { factorOn } from '../contracts/underlying';
import { upfrontAt } from '../trades/level';

/** Where an index contract stands in the market, for the buyer of a unit of current notional. */
export interface Mark {
  readonly quoteDate: IsoDate;
  readonly upfront: Decimal | undefined;
  readonly spreadBp: Decimal | undefined;
  /** The gain from a spread one basis point wider. */
  readonly dv01: Decimal | undefined;
}

/** A trade that keeps a polled name is on an older version than the one in force: the last with its own factor. */
function quoteFor(facts: Facts, contract: Contract, asOf: IsoDate): Fact<Quote> {
  const { series, tenor } = contract;
  const factor = factorOn(contract, asOf);
  const { version } =
    versionsOf(facts, series).findLast((each) => each.effectiveDate <= asOf && each.factor.eq(factor)) ??
    versionOn(facts, series, contract.heldSince);
  const quote = latestQuote(facts, series, tenor, asOf, version);
  if (quote) return quote;
  const message = `${seriesName(series)} version ${version} has no ${tenor} quote by ${asOf}. Enter one with RecordQuote.`;
  throw new Refusal('missing-quote', message);
}

/** By the latest quote of its version, on that day's rate. What lacks an input is left out, with a note. */
export function markOf(facts: Facts, contract: Contract, asOf: IsoDate, note: Note): Mark | undefined {
  const quote = unlessRefused(note, () => quoteFor(facts, contract, asOf))?.data;
  if (!quote) return undefined;
  const { series, tenor, couponBp } = contract;
  const modelled = unlessRefused(note, () => {
    const standard = contractOn(facts, series, tenor, quote.date);
    const { spreadBp } = valueQuote(standard, quote);
    const own = { ...standard, couponBp: Number(couponBp) };
    const level = { spreadBp: fromModel(spreadBp).toFixed() };
    return {
      upfront: upfrontOf(own, level),
      spreadBp: new Decimal(level.spreadBp),
      dv01: fromModel(valueQuote(own, level).spreadDv01),
    };
  });
  // A price is for the series' own coupon, and then needs no model.
  const isStandard = couponBp === requireTenor(series, tenor).couponBp;
  const upfront =
    isStandard && quote.price !== undefined ? upfrontAt(facts, contract, quote.date, quote).rate : modelled?.upfront;
  return { quoteDate: quote.date, upfront, spreadBp: modelled?.spreadBp, dv01: modelled?.dv01 };
}
