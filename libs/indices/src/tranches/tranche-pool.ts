import { type Decimal, fromPct, type IsoDate, lastWhere, ONE, type Tenor } from '@rollbook/conventions';
import { derive, type Facts, firstPosition } from '@rollbook/declarations';
import { type AuctionOutcome, recoveryAt } from '../credit-events/credit-events';
import { type EntityId } from '../entities/entity-facts';
import { type Tier } from '../families/family';
import { requireSeries, requireTenor, type Series } from '../series/series';
import { type SeriesKey } from '../series/series-rolled';
import { inOrderOfEffect } from '../versions/removals';
import { afterOpening } from '../versions/removal-from-trades';
import { type Holding, holdingsOf } from '../versions/holdings';
import { poolAfterAuction, type PoolState, UNTOUCHED_POOL } from './tranche-after-auction';

/** A name leaving the tranche pool. */
interface RemovalFromPool {
  readonly entity: EntityId;
  readonly weight: Decimal;
  readonly tier: Tier;
  /** The auction, or the decision to hold none. Undefined for a repayment. */
  readonly outcome: AuctionOutcome | undefined;
  /** A fraction, at most 1. A repaid loan recovers in full. */
  readonly recovery: Decimal;
  /** The last day on which the name accrues: the determination date, or the day of a repayment. */
  readonly determinationDate: IsoDate;
  /** The business day after the auction, or the day of a repayment. */
  readonly effectiveDate: IsoDate;
  readonly before: PoolState;
  readonly after: PoolState;
  /** The positions of the facts behind it. */
  readonly sources: readonly number[];
  /** Where its auction or repayment was first entered, which orders the names of one day. */
  readonly firstPosition: number;
}

/** A name stays in the pool until it has a price for its tier, or repays. */
function poolRemovalOf(
  holding: Holding,
  series: Series,
  maturity: IsoDate,
): Omit<RemovalFromPool, 'before' | 'after'> | undefined {
  const { entity, weight, tier, repayment, poolTrigger: event } = holding;
  if (repayment) {
    const { date } = repayment.data;
    const entry = { sources: [...holding.sources, repayment.logPosition], firstPosition: firstPosition(repayment) };
    return {
      entity,
      weight,
      tier,
      outcome: undefined,
      recovery: ONE,
      determinationDate: date,
      effectiveDate: date,
      ...entry,
    };
  }
  const outcome = event?.outcomes[tier];
  if (!event || !outcome?.prices.length) return undefined;
  return {
    entity,
    weight,
    tier,
    outcome,
    recovery: recoveryAt(outcome, maturity),
    determinationDate: event.determinationDate,
    effectiveDate: afterOpening(series, series.calendar.after(outcome.date)),
    sources: [...holding.sources, event.logPosition, outcome.logPosition],
    firstPosition: outcome.firstPosition,
  };
}

/** Untouched, unless the series was loaded. */
export const openingPool = ({ opening, openingFactor }: Series): PoolState =>
  opening ? { loss: fromPct(opening.lossPct ?? '0'), factor: openingFactor } : UNTOUCHED_POOL;

const lossesOfTenor = derive((facts, family: string, number: number, tenor: Tenor): readonly RemovalFromPool[] => {
  const series = requireSeries(facts, { family, series: number });
  const { maturity } = requireTenor(series, tenor);
  const losses = holdingsOf(facts, series)
    .flatMap((holding) => poolRemovalOf(holding, series, maturity) ?? [])
    .filter(({ determinationDate }) => determinationDate <= maturity)
    .sort(inOrderOfEffect);
  let pool = openingPool(series);
  return losses.map((loss) => {
    const before = pool;
    pool = poolAfterAuction(before, loss.weight, loss.recovery);
    return { ...loss, before, after: pool };
  });
});

/**
 * In the order in which they take effect. They go by tenor, as its maturity picks a restructuring's
 * bucket, and a tenor that matured before a determination date is spared. Polls do not touch the pool.
 */
export function poolLossesOf(facts: Facts, { family, series }: SeriesKey, tenor: Tenor): readonly RemovalFromPool[] {
  return lossesOfTenor(facts, family, series, tenor);
}

export function poolOn(facts: Facts, series: SeriesKey, tenor: Tenor, date: IsoDate): PoolState {
  const last = lastWhere(poolLossesOf(facts, series, tenor), (loss) => loss.effectiveDate <= date);
  return last?.after ?? openingPool(requireSeries(facts, series));
}

/** The names that tranches still stand to lose on a date: also restructured and polled ones, until their auction. */
export function poolNamesOn(
  facts: Facts,
  key: SeriesKey,
  date: IsoDate,
): Pick<Holding, 'entity' | 'weight' | 'tier'>[] {
  const series = requireSeries(facts, key);
  const inPool = holdingsOf(facts, key).filter((holding) => {
    const leavesOn = holding.succeededOn ?? poolRemovalOf(holding, series, series.lastMaturity)?.effectiveDate;
    return holding.from <= date && (leavesOn === undefined || leavesOn > date);
  });
  return inPool.map(({ entity, weight, tier }) => ({ entity, weight, tier }));
}
