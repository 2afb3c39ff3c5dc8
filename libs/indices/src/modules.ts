import { type Module } from '@rollbook/declarations';
import { HolidayAdded } from './calendars/calendars';
import {
  AuctionAnnounced,
  AuctionRecoverySet,
  CreditEventDeclared,
  LoanRepaid,
  NoAuctionDecided,
} from './credit-events/credit-event-facts';
import { declareCreditEvent } from './credit-events/declare-credit-event';
import { type TradeExposure } from './credit-events/exposure';
import { setAuctionRecovery } from './credit-events/set-auction-recovery';
import { SuccessionRecorded } from './credit-events/succession';
import {
  CouponSubmitted,
  MembersVoted,
  NameExcluded,
  NameIncluded,
  ObligationAssigned,
  SeriesDrafted,
} from './drafts/draft-facts';
import { AliasAdded, EntityRegistered, EntityRenamed, RedCodeAssigned } from './entities/entity-facts';
import { FamilyDefined, FamilyRetired } from './families/families';
import { PollRequested } from './polls/poll-facts';
import { PollResultRecorded } from './polls/polls';
import { rollSeries } from './series/roll-series';
import { SeriesRolled } from './series/series-rolled';
import { numberVersions, VersionIssued, VersionWithdrawn } from './versions/numbering';

/** `isHeldByTrades` lets a credit event be declared on a name that only trades still hold. */
export function indicesModules(isHeldByTrades: TradeExposure = () => false): Module[] {
  return [
    {
      title: 'Indices',
      facts: [SeriesRolled, VersionIssued, VersionWithdrawn],
      commands: [rollSeries],
      views: [],
      consequences: numberVersions,
    },
    {
      title: 'Preparing a roll',
      facts: [SeriesDrafted, NameExcluded, NameIncluded, ObligationAssigned, CouponSubmitted, MembersVoted],
      commands: [],
      views: [],
    },
    {
      title: 'Credit events',
      facts: [
        CreditEventDeclared,
        AuctionAnnounced,
        AuctionRecoverySet,
        NoAuctionDecided,
        LoanRepaid,
        SuccessionRecorded,
        PollRequested,
        PollResultRecorded,
      ],
      commands: [declareCreditEvent(isHeldByTrades), setAuctionRecovery],
      views: [],
    },
    {
      title: 'Reference data',
      facts: [FamilyDefined, FamilyRetired, HolidayAdded, EntityRegistered, RedCodeAssigned, AliasAdded, EntityRenamed],
      commands: [],
      views: [],
    },
  ];
}

/** Every type of fact that can change a series or its versions, for `restsOn` and for telling what a preview touches. */
export const INDEX_FACTS: readonly { readonly type: string }[] = indicesModules().flatMap(({ facts }) => facts);
