import { type IsoDate } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type EntityId } from '../entities/entity-facts';
import { allSeries, isLive, type Series } from '../series/series';
import { constituentsOn } from '../versions/constituents';
import { followHoldings, type Holding, holdingsOf } from '../versions/holdings';
import { type Declaration, type Determination, type OfCreditEvent } from './credit-event-facts';
import { allCreditEvents, triggers } from './credit-events';

/** Whether an option, a spun-off single name or a trade on an older version is exposed to a credit event about to be declared. */
export type TradeExposure = (facts: Facts, event: Determination) => boolean;

export const isSameEvent = (a: OfCreditEvent | undefined, b: OfCreditEvent): boolean =>
  a?.entity === b.entity && a.occurrence === b.occurrence;

function isHit(holdings: readonly Holding[], series: Series, event: OfCreditEvent): boolean {
  const hasPool = series.tranches.length > 0;
  return holdings.some(
    ({ trigger, poolTrigger }) => isSameEvent(trigger, event) || (hasPool && isSameEvent(poolTrigger, event)),
  );
}

/** The series that have held a name at any time. */
export function seriesThatHeld(facts: Facts, entity: EntityId): Series[] {
  return allSeries(facts).filter((series) => holdingsOf(facts, series).some((holding) => holding.entity === entity));
}

/** The live series whose version in force on a date holds a name. */
export function seriesHolding(facts: Facts, entity: EntityId, date: IsoDate): Series[] {
  return seriesThatHeld(facts, entity).filter(
    (series) => isLive(series, date) && constituentsOn(facts, series, date).some((name) => name.entity === entity),
  );
}

/** The series whose trades or tranche pool a recorded credit event triggered. */
export function seriesTriggeredBy(facts: Facts, event: Determination & OfCreditEvent): Series[] {
  return allSeries(facts).filter(
    (series) => triggers(event, series) && isHit(holdingsOf(facts, series), series, event),
  );
}

/** Whether a credit event would trigger any series or tranche pool, were it recorded. */
export function wouldTriggerSeries(facts: Facts, declared: Declaration): boolean {
  const unrecorded = { position: Infinity, firstPosition: Infinity, announcedAuctionDate: undefined, outcomes: {} };
  const events = [
    ...allCreditEvents(facts).filter((each) => !isSameEvent(each, declared)),
    { ...declared, ...unrecorded },
  ];
  return seriesThatHeld(facts, declared.entity).some((series) =>
    isHit(followHoldings(facts, series, events), series, declared),
  );
}
