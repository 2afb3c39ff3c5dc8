import { fromModel, type IsoDate } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { findVersion, requireTenor, versionOn, versionsOf } from '@rollbook/indices';
import { valueAtSpread } from '@rollbook/pricing';
import { combined, term } from '../amounts/workings';
import { type Contract } from '../contracts/contract';
import { factorOn } from '../contracts/underlying';
import { upfrontAt } from '../trades/quotation';
import { findIndexQuote, indexDayOf, type IndexQuote, missingIndexQuote, quoteRemedy } from './index-quote';
import { type Mark, type Risk, type Staleness } from './mark';
import { type TenorAsOf } from './pricing-day';

/**
 * The version whose quotes mark a contract: the last with the same factor. A trade that keeps a polled name is on an
 * older version than the one in force.
 */
export function versionHeld(facts: Facts, contract: Contract, asOf: IsoDate): number {
  const { series, heldSince } = contract;
  const factor = factorOn(contract, asOf);
  const held = versionsOf(facts, series).findLast((each) => each.effectiveDate <= asOf && each.factor.eq(factor));
  return (held ?? versionOn(facts, series, heldSince)).version;
}

/** A trade that keeps a polled name and then loses another matches no version, so its last quote only stands in. */
function stalenessByLoss(
  market: TenorAsOf,
  contract: Contract,
  version: number,
  { quote }: IndexQuote,
): Staleness | undefined {
  const { facts, series, asOf } = market;
  if (findVersion(facts, series, version)?.factor.eq(factorOn(contract, asOf))) return undefined;
  const since = contract.reductions.find(({ date }) => quote.data.date < date && date <= asOf)?.date;
  if (since === undefined) return undefined;
  const reason = `the quote of ${quote.data.date} is from before it lost a name on ${since}`;
  return { reason, since, remedy: quoteRemedy(market, version) };
}

/** Marks an index position from the latest quote of the version that it holds. */
export function indexMark(market: TenorAsOf, contract: Contract): Mark {
  const { facts, series, tenor, asOf } = market;
  const version = versionHeld(facts, contract, asOf);
  const latest = findIndexQuote(market, version);
  if (!latest) throw missingIndexQuote(market, version);
  const found = { ...latest, staleness: latest.staleness ?? stalenessByLoss(market, contract, version, latest) };
  const { quote, staleness } = found;
  const modelled = () => {
    const day = indexDayOf(market, found);
    return { day, ...valueAtSpread({ ...day.cds, couponBp: Number(contract.couponBp) }, day.spreadBp) };
  };
  const risk = (): Risk => {
    const { spreadBp, spreadDv01 } = modelled();
    return { spreadBp, dv01: spreadDv01, delta: 1 };
  };
  const fromQuote = { source: 'quote', quoteDate: quote.data.date, staleness, risk } as const;

  // A price is for the series' own coupon, and then needs no model.
  if (!staleness && quote.data.price !== undefined && contract.couponBp === requireTenor(series, tenor).couponBp) {
    const { rate, detail } = upfrontAt(facts, contract, quote.data.date, quote.data);
    const terms = [term('upfront', rate, `${detail}, quoted on ${quote.data.date}`)];
    return { ...fromQuote, rate, workings: () => ({ terms, sources: [quote.logPosition] }) };
  }
  const { day, cleanUpfront, rpv01 } = modelled();
  const rate = fromModel(cleanUpfront);
  const workings = () =>
    combined(day, {
      terms: [
        term('rpv01', fromModel(rpv01), `the ISDA standard model on ${day.cds.tradeDate}`),
        term('upfront', rate, `(spread − ${contract.couponBp} bp) × rpv01`),
      ],
    });
  return { ...fromQuote, rate, workings };
}
