import { type Decimal, type IsoDate, lastWhere, ONE, type Tenor } from '@rollbook/conventions';
import { derive, type Facts, firstPosition } from '@rollbook/declarations';
import { recoveryAt } from '../credit-events/credit-events';
import { type EntityId } from '../entities/entity-facts';
import { requireSeries, requireTenor, type Series } from '../series/series';
import { type SeriesKey } from '../series/series-rolled';
import { inOrderOfEffect } from '../versions/departures';
import { type Holding, holdingsOf } from '../versions/holdings';
import { poolAfterAuction, type PoolState, UNTOUCHED_POOL } from './tranche-after-auction';

/** A name leaving the tranche pool. */
interface PoolLoss {
  readonly entity: EntityId;
  readonly weight: Decimal;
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
}

type Loss = Omit<PoolLoss, 'before' | 'after'> & { readonly firstPosition: number };

/** A name stays in the pool until it has a price for the series' tier, or repays. */
function lossOf(holding: Holding, series: Series, maturity: IsoDate): Loss | undefined {
  const { entity, weight, repayment, poolTrigger: event } = holding;
  if (repayment) {
    const { date } = repayment.data;
    const entry = { sources: [...holding.sources, repayment.position], firstPosition: firstPosition(repayment) };
    return { entity, weight, recovery: ONE, determinationDate: date, effectiveDate: date, ...entry };
  }
  const outcome = event?.outcomes[series.tier];
  if (!event || !outcome?.prices.length) return undefined;
  return {
    entity,
    weight,
    recovery: recoveryAt(outcome, maturity),
    determinationDate: event.determinationDate,
    effectiveDate: series.calendar.after(outcome.date),
    sources: [...holding.sources, event.position, outcome.position],
    firstPosition: outcome.firstPosition,
  };
}

const lossesOfTenor = derive((facts, family: string, number: number, tenor: Tenor): readonly PoolLoss[] => {
  const series = requireSeries(facts, { family, series: number });
  const { maturity } = requireTenor(series, tenor);
  const losses = holdingsOf(facts, series)
    .flatMap((holding) => lossOf(holding, series, maturity) ?? [])
    .filter(({ determinationDate }) => determinationDate <= maturity)
    .sort(inOrderOfEffect);
  let pool = UNTOUCHED_POOL;
  return losses.map(({ firstPosition, ...loss }) => {
    const before = pool;
    pool = poolAfterAuction(before, loss.weight, loss.recovery);
    return { ...loss, before, after: pool };
  });
});

/**
 * In the order in which they take effect. They go by tenor, as its maturity picks a restructuring's
 * bucket, and a tenor that matured before a determination date is spared. Polls do not touch the pool.
 */
export function poolLossesOf(facts: Facts, { family, series }: SeriesKey, tenor: Tenor): readonly PoolLoss[] {
  return lossesOfTenor(facts, family, series, tenor);
}

export function poolOn(facts: Facts, series: SeriesKey, tenor: Tenor, date: IsoDate): PoolState {
  return lastWhere(poolLossesOf(facts, series, tenor), (loss) => loss.effectiveDate <= date)?.after ?? UNTOUCHED_POOL;
}

/** The names that tranches still stand to lose on a date: also restructured and polled ones, until their auction. */
export function poolNamesOn(
  facts: Facts,
  key: SeriesKey,
  date: IsoDate,
): { readonly entity: EntityId; readonly weight: Decimal }[] {
  const series = requireSeries(facts, key);
  const inPool = holdingsOf(facts, key).filter((holding) => {
    const leavesOn = holding.succeededOn ?? lossOf(holding, series, series.lastMaturity)?.effectiveDate;
    return holding.from <= date && (leavesOn === undefined || leavesOn > date);
  });
  return inPool.map(({ entity, weight }) => ({ entity, weight }));
}
