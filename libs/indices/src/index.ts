export { INDEX_FACTS, indicesModules } from './modules';
export { EntityFields, entityField, EntityFilter, familyField, TenorFields, versionField } from './fields';

// Reference data. Facts store `Family.family` and `Entity.id`; views show `entityName`.
export { calendarOf, DayOpened, HolidayAdded } from './calendars/calendars';
export {
  allEntities,
  type Entity,
  entityFilter,
  entityName,
  findEntity,
  requireEntity,
  RESTS_ON_ENTITY,
} from './entities/entities';
export { type EntityId } from './entities/entity-facts';
export { EntitiesMerged, identityOf, idsOf, isSameEntity } from './entities/merges';
export { allFamilies, findFamily, requireFamily } from './families/families';
export { isHard, type QuotedIn, type Tier, TIERS } from './families/family';

// Series as launched.
export { ConstituentFields } from './series/candidates';
export { SeriesDrafted } from './drafts/draft-facts';
export { trancheField } from './series/ladder';
export { missingSeriesOn, onTheRun } from './series/on-the-run';
export { nextScheduledRoll } from './series/roll-schedule';
export {
  allSeries,
  findSeries,
  isBeforeOpening,
  isLive,
  requireSeries,
  requireTenor,
  requireTranche,
  type Series,
  seriesOfFamily,
  type SeriesTranche,
} from './series/series';
export { type SeriesKey, seriesName, SeriesRolled } from './series/series-rolled';

// Credit events by entity, whichever series hold it.
export { CreditEventDeclared, LoanRepaid, repaymentsOf, touchesTier } from './credit-events/credit-event-facts';
export {
  allCreditEvents,
  type CreditEvent,
  creditEventsOf,
  type AuctionOutcome,
  recoveryAt,
  triggers,
} from './credit-events/credit-events';
export { type TradeExposure } from './credit-events/exposure';
export { auctionSettlementDate } from './credit-events/settlement-date';
export { SuccessionRecorded, successionsOf } from './credit-events/succession';

// What they did to a series. Each takes the facts and a Series, or just its family and number.
export { constituentsOn, pendingOn } from './versions/constituents';
export { tierOf } from './versions/holders';
export { findIndexByRedCode } from './versions/index-red-codes';
export { type RemovalCause, type RemovalFromTrades } from './versions/removal-from-trades';
export { type Removal } from './versions/removals';
export { VersionAnnounced } from './versions/version-announced';
export { findVersion, isQuotable, removalsOf, type Version, versionOn, versionsOf } from './versions/versions';

// Tranches: trancheState(tranche, poolOn(facts, series, tenor, date)).
export { poolAfterAuction, trancheHit, trancheState } from './tranches/tranche-after-auction';
export { openingPool, poolLossesOf, poolNamesOn, poolOn } from './tranches/tranche-pool';
