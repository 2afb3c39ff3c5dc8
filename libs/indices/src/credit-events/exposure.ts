import { type IsoDate, Refusal } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { NOT_YET_ENTERED } from '../entered';
import { type EntityId } from '../entities/entity-facts';
import { isSameEntity } from '../entities/merges';
import { type CreditEventKind, type Tier, TIERS } from '../families/family';
import { isLive, type Series } from '../series/series';
import { constituentsOn, pendingOn } from '../versions/constituents';
import { seriesThatHeld, tierOf } from '../versions/holders';
import { followHoldings, type Holding, holdingsOf } from '../versions/holdings';
import { type Declaration, type Determination, type OfCreditEvent } from './credit-event-facts';
import { allCreditEvents, type CreditEvent } from './credit-events';

/** Something about to be recorded of a name. */
interface NameEvent {
  readonly entity: EntityId;
  readonly date: IsoDate;
  /** Left out for every tier. */
  readonly tiers?: readonly Tier[];
  /** For a credit event. A succession or a repayment has none, and does not apply to a name that is already triggered. */
  readonly kind?: CreditEventKind;
}

/** Tells whether an event would touch a single name that a position or an option holds outside any series. */
export type TradeExposure = (facts: Facts, event: NameEvent) => boolean;

export const isSameEvent = (a: OfCreditEvent | undefined, b: OfCreditEvent): boolean =>
  a?.entity === b.entity && a.occurrence === b.occurrence;

function isHit(holdings: readonly Holding[], series: Series, event: OfCreditEvent): boolean {
  const hasPool = series.tranches.length > 0;
  return holdings.some(
    ({ trigger, poolTrigger }) => isSameEvent(trigger, event) || (hasPool && isSameEvent(poolTrigger, event)),
  );
}

/** The live series whose version in force on a date holds a name. */
export function seriesHolding(facts: Facts, entity: EntityId, date: IsoDate): Series[] {
  return seriesThatHeld(facts, entity).filter(
    (series) =>
      isLive(series, date) &&
      constituentsOn(facts, series, date).some((name) => isSameEntity(facts, name.entity, entity)),
  );
}

/** The series whose trades or tranche pool a recorded credit event triggered; with a tier, those that hold the name at it. */
export function seriesTriggeredBy(facts: Facts, event: Determination & OfCreditEvent, tier?: Tier): Series[] {
  return seriesThatHeld(facts, event.entity).filter(
    (series) =>
      isLive(series, event.determinationDate) &&
      isHit(holdingsOf(facts, series), series, event) &&
      (tier === undefined || tierOf(facts, series, event.entity) === tier),
  );
}

/** Whether a credit event would trigger any series or tranche pool, were it recorded. */
export function wouldTriggerSeries(facts: Facts, declared: Declaration): boolean {
  const unrecorded = {
    ...NOT_YET_ENTERED,
    announcedAuctionDate: undefined,
    outcomes: {},
    twins: [],
  };
  const events = [
    ...allCreditEvents(facts).filter((each) => !isSameEvent(each, declared)),
    { ...declared, ...unrecorded },
  ];
  return seriesThatHeld(facts, declared.entity).some((series) =>
    isHit(followHoldings(facts, series, events), series, declared),
  );
}

/** Refuses a succession or a repayment that would touch no live series and no trade. */
export function requireUntriggered(
  facts: Facts,
  isHeldByTrades: TradeExposure,
  entity: EntityId,
  date: IsoDate,
  tier?: Tier,
): void {
  const isHeld = seriesHolding(facts, entity, date)
    .filter((series) => tier === undefined || tierOf(facts, series, entity) === tier)
    .some((series) => pendingOn(facts, series, date).every((name) => !isSameEntity(facts, name.entity, entity)));
  if (isHeld || isHeldByTrades(facts, { entity, date, tiers: tier && [tier] })) return;
  const what = tier === undefined ? entity : `the ${tier} debt of ${entity}`;
  const message = `On ${date} no live series or single-name position holds ${what} free of a credit event. Check the name and the date.`;
  throw new Refusal('nothing-exposed', message, { field: 'entity' });
}

/** The tiers whose auction a credit event needs: those of the series that it triggered, and any already settled. */
export function tiersOf(facts: Facts, event: CreditEvent): { tier: Tier; series: Series[] }[] {
  const triggered = seriesTriggeredBy(facts, event);
  const tiers = TIERS.map((tier) => ({
    tier,
    series: triggered.filter((each) => tierOf(facts, each, event.entity) === tier),
  })).filter(({ tier, series }) => series.length > 0 || event.outcomes[tier]);
  return tiers.length > 0 ? tiers : [{ tier: event.tiers?.[0] ?? 'senior', series: [] }];
}
