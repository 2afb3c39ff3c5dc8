export { INDEX_FACTS, indicesModules } from './modules';
export { EntityFields, entityField, FamilyFields, familyField, SeriesFields, TenorFields } from './fields';

// Reference data. Facts store `Family.family` and `Entity.id`; views show `entityName`.
export { calendarOf, HolidayAdded } from './calendars/calendars';
export { allEntities, type Entity, entityName, findEntity, requireEntity } from './entities/entities';
export { type EntityId } from './entities/entity-facts';
export { allFamilies, findFamily, requireFamily } from './families/families';
export { type CreditEventKind, type Family, isHard, type QuotedIn, type Tier, TIERS } from './families/family';

// Series as launched.
export { SeriesDrafted } from './drafts/draft-facts';
export { trancheField } from './series/ladder';
export {
  allSeries,
  findSeries,
  isLive,
  nextScheduledRoll,
  onTheRun,
  requireSeries,
  requireTenor,
  type Series,
  seriesOfFamily,
  type SeriesTranche,
} from './series/series';
export { type SeriesKey, seriesName, SeriesRolled, type SeriesTenor } from './series/series-rolled';

// Credit events by entity, whichever series hold it.
export {
  AuctionRecoverySet,
  CreditEventDeclared,
  type Determination,
  touchesTier,
} from './credit-events/credit-event-facts';
export {
  allCreditEvents,
  type CreditEvent,
  creditEventsOf,
  type Outcome,
  recoveryAt,
  triggers,
} from './credit-events/credit-events';
export { type TradeExposure } from './credit-events/exposure';

// What they did to a series. Each takes the facts and a Series, or just its family and number.
export {
  type Constituent,
  constituentsOfVersion,
  constituentsOn,
  type PendingName,
  pendingOn,
} from './versions/constituents';
export { type Exit, type ExitCause, type RemovalCause } from './versions/departures';
export { VersionIssued, VersionWithdrawn } from './versions/numbering';
export {
  findVersion,
  type Removal,
  removalsOf,
  requireVersion,
  type Version,
  versionOn,
  versionsOf,
} from './versions/versions';

// Tranches: trancheState(tranche, poolOn(facts, series, tenor, date)).
export { type PoolState, type TrancheState, trancheState, UNTOUCHED_POOL } from './tranches/tranche-formula';
export { type PoolLoss, poolLossesOf, poolNamesOn, poolOn } from './tranches/tranche-pool';
