import { compareText, type Decimal, earlierOf, type IsoDate, laterOf } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type CreditEvent, type AuctionOutcome } from '../credit-events/credit-events';
import { type EntityId } from '../entities/entity-facts';
import { type Tier } from '../families/family';
import { requireSeries } from '../series/series';
import { type SeriesKey } from '../series/series-rolled';
import { removalOf } from './removals';
import { removalFromTradesOf } from './removal-from-trades';
import { type Holding, holdingsOf } from './holdings';

export interface Constituent {
  readonly entity: EntityId;
  /** A fraction of the series at launch. A version's weights sum to its factor. */
  readonly weight: Decimal;
  readonly tier: Tier;
  /** The credit event, from its determination date until the name leaves. */
  readonly pending: CreditEvent | undefined;
}

export function constituentsAmong(holdings: readonly Holding[], date: IsoDate): Constituent[] {
  const byEntity = new Map<EntityId, Constituent>();
  for (const { entity, weight, tier, from, succeededOn, trigger } of holdings) {
    if (from > date || (succeededOn !== undefined && succeededOn <= date)) continue;
    const other = byEntity.get(entity);
    const pending = trigger && trigger.determinationDate <= date ? trigger : other?.pending;
    byEntity.set(entity, { entity, weight: other ? weight.plus(other.weight) : weight, tier, pending });
  }
  return [...byEntity.values()].sort((a, b) => compareText(a.entity, b.entity));
}

/**
 * The names of the version in force on a date, after successions. With `heldSince`, the names still
 * held by a trade of that earlier day, which keeps those that a later poll removed.
 */
export function constituentsOn(facts: Facts, key: SeriesKey, date: IsoDate, heldSince = date): Constituent[] {
  const series = requireSeries(facts, key);
  const held = holdingsOf(facts, key).filter((holding) => {
    const removal = removalOf(holding, series);
    if (!removal) return true;
    const wasInVersion = removal.effectiveDate > earlierOf(heldSince, date);
    const hasLeftTrades = removal.fromTrades !== undefined && removal.fromTrades.date <= date;
    return wasInVersion && !hasLeftTrades;
  });
  return constituentsAmong(held, laterOf(date, series.date));
}

interface PendingName {
  readonly entity: EntityId;
  readonly weight: Decimal;
  readonly tier: Tier;
  /** It holds the announced date of the auction. */
  readonly creditEvent: CreditEvent;
  /** The auction for the name's tier, or the decision to hold none, where recorded for a later day. */
  readonly outcome: AuctionOutcome | undefined;
}

/** Names whose credit event is determined by the date, but which have not yet left trades. Polled names count. */
export function pendingOn(facts: Facts, key: SeriesKey, date: IsoDate): PendingName[] {
  const series = requireSeries(facts, key);
  return holdingsOf(facts, key).flatMap((holding) => {
    const { entity, weight, tier, trigger: creditEvent } = holding;
    if (!creditEvent || creditEvent.determinationDate > date) return [];
    const fromTrades = removalFromTradesOf(holding, series);
    return fromTrades && fromTrades.date <= date
      ? []
      : [{ entity, weight, tier, creditEvent, outcome: fromTrades?.outcome }];
  });
}
