import { FIRST_DATE, fromBp, fromModel, type IsoDate } from '@rollbook/conventions';
import { type Fact } from '@rollbook/declarations';
import { poolLossesOf, type SeriesTranche } from '@rollbook/indices';
import { latestTrancheQuote, type TrancheQuote, trancheUpfrontOf } from '@rollbook/market-data';
import { combined, term } from '../../amounts/workings';
import { type Contract } from '../../contracts/contract';
import { findIndexQuote, indexDayOf, indexOn, quoteRemedy } from '../index-quote';
import { type Mark, type Staleness } from '../mark';
import { staleFrom, type TenorAsOf } from '../pricing-day';
import { missingForTranche, modelledTranche } from './modelled-tranche';

/** A quote is stale once the pool has lost a name since it was made. */
function stalenessByAuction(market: TenorAsOf, quoteDate: IsoDate): Staleness | undefined {
  const { facts, series, tenor, asOf } = market;
  const loss = poolLossesOf(facts, series, tenor).find(({ effectiveDate }) => effectiveDate > quoteDate);
  if (!loss || loss.effectiveDate > asOf) return undefined;
  const reason = `the quote of ${quoteDate} is from before the pool lost a name on ${loss.effectiveDate}`;
  return { reason, since: loss.effectiveDate, remedy: quoteRemedy(market) };
}

function quotedMark(market: TenorAsOf, contract: Contract, tranche: SeriesTranche, quote: Fact<TrancheQuote>): Mark {
  const { date, couponBp } = quote.data;
  const modelled = () => modelledTranche(market, tranche, contract.couponBp, indexOn(market, date));
  const quoted = trancheUpfrontOf(quote.data);
  const own = {
    terms: [term('quoted upfront', quoted, `on ${date}, with a coupon of ${couponBp} bp`)],
    sources: [quote.logPosition],
  };
  const fromQuote = { source: 'quote', quoteDate: date } as const;
  const couponGap = fromBp(couponBp).minus(fromBp(contract.couponBp));
  if (couponGap.isZero()) return { ...fromQuote, rate: quoted, risk: () => modelled().risk(), workings: () => own };

  const model = modelled();
  const rate = quoted.plus(fromModel(couponGap.toNumber() * model.value.rpv01));
  const upfront = term('upfront', rate, `quoted upfront + (${couponBp} − ${contract.couponBp} bp) × rpv01`);
  const { flags, risk } = model;
  return { ...fromQuote, rate, flags, risk, workings: () => combined(own, model.workings, { terms: [upfront] }) };
}

/** Marks a tranche from its own quote if that is fresh and no older than the index's, and otherwise by the model. */
export function trancheMark(market: TenorAsOf, contract: Contract, tranche: SeriesTranche): Mark {
  const { facts, series, tenor, asOf } = market;
  const own = latestTrancheQuote(facts, series, tenor, tranche.tranche, asOf);
  const index = findIndexQuote(market);
  const isLatest = own && own.data.date >= (index?.quote.data.date ?? FIRST_DATE);
  if (isLatest && asOf < staleFrom(series, own.data.date) && !stalenessByAuction(market, own.data.date)) {
    return quotedMark(market, contract, tranche, own);
  }
  if (!index) {
    const lack =
      `has no quote for ${asOf}. ` +
      "Enter one with RecordTrancheQuote, or give the model the index's quote and base correlations.";
    throw missingForTranche(market, tranche, asOf, lack);
  }

  const quoteDate = index.quote.data.date;
  const staleness = index.staleness ?? stalenessByAuction(market, quoteDate);
  const day = indexDayOf(market, { ...index, staleness });
  const { value, residual, flags, risk, workings } = modelledTranche(market, tranche, contract.couponBp, day);
  const rate = fromModel(value.cleanUpfront + residual);
  const terms = [
    term('residual', fromModel(residual), "the quote less the model on the ladder's day"),
    term('upfront', rate, `protection − ${contract.couponBp} bp × rpv01 + residual`),
  ];
  return { rate, source: 'model', quoteDate, staleness, flags, risk, workings: () => combined(workings, { terms }) };
}
