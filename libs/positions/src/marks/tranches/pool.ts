import { type IsoDate } from '@rollbook/conventions';
import { pendingOn, poolLossesOf, poolNamesOn, poolOn, removalsOf, type SeriesTranche } from '@rollbook/indices';
import { findSingleNameQuote, SingleNameQuoteRecorded } from '@rollbook/market-data';
import { type Pool, type TranchePoints } from '@rollbook/pricing';
import { term, type Workings } from '../../amounts/workings';
import { pendingFlag } from '../pending-flag';
import { type TenorAsOf } from '../pricing-day';

export const pointsOf = ({ attach, detach }: SeriesTranche): TranchePoints => ({
  attach: attach.toNumber(),
  detach: detach.toNumber(),
});

/** A successor that was already in the pool is one name, though it has two weights. */
const namesOn = ({ facts, series }: TenorAsOf, date: IsoDate) => [
  ...new Map(poolNamesOn(facts, series, date).map((name) => [name.entity, name])).values(),
];

/** The day's quote of every name in the pool. Undefined unless all have one. */
export function nameQuotesOn(market: TenorAsOf, date: IsoDate) {
  const { facts, tenor } = market;
  if (facts.within(SingleNameQuoteRecorded, { date }).length === 0) return undefined;
  const quotes = namesOn(market, date).map(({ entity, tier }) =>
    findSingleNameQuote(facts, { entity, tier, tenor }, date),
  );
  return quotes.every((quote) => quote !== undefined) ? quotes : undefined;
}

/** The pool left on a day, as the model takes it. */
export function modelPoolOn(market: TenorAsOf, date: IsoDate, isNamed: boolean): Workings & { readonly pool: Pool } {
  const { facts, series, tenor } = market;
  const { loss, factor } = poolOn(facts, series, tenor, date);
  const names = namesOn(market, date).length;
  const quotes = isNamed ? nameQuotesOn(market, date) : undefined;
  const nameSpreadsBp = quotes?.map(({ data }) => Number(data.spreadBp));
  const losses = poolLossesOf(facts, series, tenor).filter(({ effectiveDate }) => effectiveDate <= date);
  return {
    pool: { names, loss: loss.toNumber(), factor: factor.toNumber(), nameSpreadsBp },
    terms: [
      term(
        'names',
        names,
        quotes ? 'a named pool, each at its own quote' : "a homogeneous pool, at the index's spread",
      ),
      term('pool loss', loss, `by ${date}`),
      term('pool factor', factor),
    ],
    sources: [...losses.flatMap(({ sources }) => sources), ...(quotes ?? []).map(({ logPosition }) => logPosition)],
  };
}

/** Flags the names that await an auction. A restructured or polled name counts, as it stays in the pool until then. */
export function pendingInPool(market: TenorAsOf, date: IsoDate): string[] {
  const { facts, series } = market;
  const inPool = new Set(namesOn(market, date).map(({ entity }) => entity));
  const removed = removalsOf(facts, series).filter((each) => each.effectiveDate <= date && inPool.has(each.entity));
  return pendingFlag(facts, [...pendingOn(facts, series, date), ...removed], date);
}
