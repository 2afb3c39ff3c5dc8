import { type Agenda, type Module } from '@rollbook/declarations';
import { addHoliday } from './calendars/add-holiday';
import { DayOpened, HolidayAdded } from './calendars/calendars';
import { holidaysView } from './calendars/holidays-view';
import { openDay } from './calendars/open-day';
import { announceAuction } from './credit-events/announce-auction';
import { auctionsAwaited } from './credit-events/auctions-awaited';
import {
  AuctionAnnounced,
  AuctionRecoverySet,
  CreditEventDeclared,
  LoanRepaid,
  NoAuctionDecided,
} from './credit-events/credit-event-facts';
import { creditEventsView } from './credit-events/credit-events-view';
import { declareCreditEvent } from './credit-events/declare-credit-event';
import { type TradeExposure } from './credit-events/exposure';
import { successionsMissed } from './credit-events/late-successions';
import { recordLoanRepayment } from './credit-events/record-loan-repayment';
import { recordNoAuction } from './credit-events/record-no-auction';
import { recordSuccession } from './credit-events/record-succession';
import { setAuctionRecovery } from './credit-events/set-auction-recovery';
import { SuccessionRecorded } from './credit-events/succession';
import { assignObligation } from './drafts/assign-obligation';
import { draftCouponsView } from './drafts/draft-coupons-view';
import {
  CouponSubmitted,
  MembersVoted,
  NameExcluded,
  NameIncluded,
  ObligationAssigned,
  SeriesDrafted,
} from './drafts/draft-facts';
import { draftNamesView } from './drafts/draft-names-view';
import { draftSeries } from './drafts/draft-series';
import { draftsView } from './drafts/drafts-view';
import { excludeName } from './drafts/exclude-name';
import { includeName } from './drafts/include-name';
import { recordMembersVote } from './drafts/record-members-vote';
import { submitCoupon } from './drafts/submit-coupon';
import { effectOnList, effectsOnDrafts, effectsOnReferenceData, effectsOnSeries, onChangesTo } from './effects';
import { addAlias } from './entities/add-alias';
import { defineEntity } from './entities/define-entity';
import { entitiesView } from './entities/entities-view';
import { entitySeriesView } from './entities/entity-series-view';
import { AliasAdded, EntityRegistered, EntityRenamed, RedCodeAssigned } from './entities/entity-facts';
import { mergeEntities } from './entities/merge-entities';
import { EntitiesMerged } from './entities/merges';
import { renameEntity } from './entities/rename-entity';
import { defineFamily } from './families/define-family';
import { FamilyDefined, FamilyRetired } from './families/families';
import { familiesView } from './families/families-view';
import { retireFamily } from './families/retire-family';
import { PollRequested } from './polls/poll-facts';
import { PollResultRecorded } from './polls/polls';
import { pollsOpen } from './polls/polls-open';
import { pollsView } from './polls/polls-view';
import { recordPollResult } from './polls/record-poll-result';
import { requestPoll } from './polls/request-poll';
import { loadSeries } from './series/load-series';
import { rollSeries } from './series/roll-series';
import { rollsDue } from './series/rolls-due';
import { seriesChangesView } from './series/series-changes-view';
import { SeriesRolled } from './series/series-rolled';
import { seriesView } from './series/series-view';
import { tenorsView } from './series/tenors-view';
import { explainTranche } from './tranches/explain-tranche';
import { tranchesView } from './tranches/tranches-view';
import { annexView } from './versions/annex-view';
import { announceVersion } from './versions/announce-version';
import { announcementsToMend } from './versions/announcement-conflicts';
import { AnnouncementWithRules } from './versions/announcement-rules';
import { constituentsView } from './versions/constituents-view';
import { explainFactor } from './versions/explain-factor';
import { issueNumbers } from './versions/issue-numbers';
import { VersionIssued, VersionWithdrawn } from './versions/numbering';
import { versionsView } from './versions/versions-view';

const SERIES_FACTS = [SeriesRolled, VersionIssued, VersionWithdrawn, AnnouncementWithRules];
const DRAFT_FACTS = [SeriesDrafted, NameExcluded, NameIncluded, ObligationAssigned, CouponSubmitted, MembersVoted];
const CREDIT_EVENT_FACTS = [
  CreditEventDeclared,
  AuctionAnnounced,
  AuctionRecoverySet,
  NoAuctionDecided,
  LoanRepaid,
  SuccessionRecorded,
];
const POLL_FACTS = [PollRequested, PollResultRecorded];
const REFERENCE_FACTS = [
  FamilyDefined,
  FamilyRetired,
  HolidayAdded,
  DayOpened,
  EntityRegistered,
  RedCodeAssigned,
  AliasAdded,
  EntityRenamed,
  EntitiesMerged,
];

/** Every type of fact that can change a series or its versions, for `restsOn` and for telling what a preview touches. */
export const INDEX_FACTS: readonly { readonly type: string }[] = [
  ...SERIES_FACTS,
  ...CREDIT_EVENT_FACTS,
  ...POLL_FACTS,
  ...REFERENCE_FACTS,
];

const allOf =
  (...agendas: Agenda[]): Agenda =>
  (facts, asOf, through) =>
    agendas.flatMap((agenda) => agenda(facts, asOf, through));

const indices: Module = {
  title: 'Indices',
  facts: SERIES_FACTS,
  commands: [rollSeries, loadSeries, announceVersion],
  views: [seriesView, tenorsView, versionsView, constituentsView, annexView, tranchesView, seriesChangesView],
  explainers: [explainTranche, explainFactor],
  consequences: issueNumbers,
  effects: onChangesTo(INDEX_FACTS, effectsOnSeries),
  agenda: allOf(rollsDue, announcementsToMend),
};

const preparingARoll: Module = {
  title: 'Preparing a roll',
  facts: DRAFT_FACTS,
  commands: [draftSeries, excludeName, includeName, assignObligation, submitCoupon, recordMembersVote],
  views: [draftsView, draftNamesView, draftCouponsView],
  effects: onChangesTo(DRAFT_FACTS, effectsOnDrafts),
};

const creditEvents = (isHeldByTrades: TradeExposure): Module => ({
  title: 'Credit events',
  facts: CREDIT_EVENT_FACTS,
  commands: [
    declareCreditEvent(isHeldByTrades),
    announceAuction,
    setAuctionRecovery,
    recordNoAuction,
    recordSuccession(isHeldByTrades),
    recordLoanRepayment(isHeldByTrades),
  ],
  views: [creditEventsView],
  effects: onChangesTo([...CREDIT_EVENT_FACTS, EntitiesMerged], (preview) => [
    effectOnList('Credit events', creditEventsView, preview),
  ]),
  agenda: allOf(auctionsAwaited, successionsMissed),
});

const dealerPolls: Module = {
  title: 'Dealer polls',
  facts: POLL_FACTS,
  commands: [requestPoll, recordPollResult],
  views: [pollsView],
  effects: onChangesTo(POLL_FACTS, (preview) => [effectOnList('Polls', pollsView, preview)]),
  agenda: pollsOpen,
};

const referenceData: Module = {
  title: 'Reference data',
  facts: REFERENCE_FACTS,
  commands: [defineFamily, retireFamily, defineEntity, addAlias, renameEntity, mergeEntities, addHoliday, openDay],
  views: [familiesView, entitiesView, entitySeriesView, holidaysView],
  effects: onChangesTo(REFERENCE_FACTS, effectsOnReferenceData),
};

/** `isHeldByTrades` lets a credit event, a succession or a repayment be recorded for a name that only trades still hold. */
export function indicesModules(isHeldByTrades: TradeExposure = () => false): Module[] {
  return [indices, preparingARoll, creditEvents(isHeldByTrades), dealerPolls, referenceData];
}
