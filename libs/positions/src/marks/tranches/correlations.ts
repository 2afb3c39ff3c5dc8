import { type IsoDate } from '@rollbook/conventions';
import { type SeriesTranche } from '@rollbook/indices';
import { baseCorrelationsOn, latestInLife, trancheQuotesOn } from '@rollbook/market-data';
import { type CorrelationPoint } from '@rollbook/pricing';
import { type TenorAsOf } from '../pricing-day';
import { ladderOn } from './ladder';
import { nameQuotesOn } from './pool';

/** The base correlations of one day, with the residual of the tranche that they are for. */
export interface CorrelationDay {
  readonly date: IsoDate;
  readonly source: 'bootstrapped' | 'recorded';
  /** True if they were implied on a named pool. They may be used only on the same kind of pool. */
  readonly isNamed: boolean;
  readonly points: readonly CorrelationPoint[];
  /** The quote less the model, for a tranche that is too senior to imply a correlation. Otherwise 0. */
  readonly residual: number;
  readonly sources: readonly number[];
}

export function recordedOn({ facts, series, tenor }: TenorAsOf, date: IsoDate): CorrelationDay | undefined {
  const recorded = baseCorrelationsOn(facts, series, tenor, date).filter(({ data }) => Number(data.detachPct) < 100);
  if (recorded.length === 0) return undefined;
  const points = recorded.map(({ data }) => ({
    detach: Number(data.detachPct) / 100,
    correlation: Number(data.correlationPct) / 100,
  }));
  const sources = recorded.map(({ logPosition }) => logPosition);
  return { date, source: 'recorded', isNamed: false, points, residual: 0, sources };
}

/**
 * The latest day up to `date` that gives a tranche both its correlations. Where a day has both, its ladder is
 * preferred to what is recorded. `fault` says why the latest ladder did not serve, where it was passed over.
 */
export function latestCorrelations(market: TenorAsOf, { tranche, detach }: SeriesTranche, date: IsoDate) {
  const { facts, series, tenor } = market;
  const isAllQuoted = nameQuotesOn(market, date) !== undefined;
  let fault: string | undefined;
  const bootstrappedOn = (day: IsoDate): CorrelationDay | undefined => {
    const quotes = trancheQuotesOn(facts, series, tenor, day);
    // A ladder with no quote of this tranche cannot solve it, unless it is the top one. Only the latest such ladder is
    // bootstrapped, in order to report why.
    const canServe = detach.eq(1) || quotes.some(({ data }) => data.tranche === tranche);
    if (quotes.length === 0 || (fault !== undefined && !canServe)) return undefined;
    const isNamed = isAllQuoted && nameQuotesOn(market, day) !== undefined;
    const ladder = ladderOn(market, day, isNamed);
    const residual = ladder.residuals.get(tranche);
    if (residual === undefined) fault ??= ladder.fault;
    const { points, sources } = ladder;
    return residual === undefined
      ? undefined
      : { date: day, source: 'bootstrapped', isNamed, points, residual, sources };
  };
  const found = latestInLife(series, tenor, date, (day) => bootstrappedOn(day) ?? recordedOn(market, day));
  return { found, fault };
}
