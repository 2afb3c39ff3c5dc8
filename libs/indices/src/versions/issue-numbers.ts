import { type Consequences, type Fact, type Facts, subjectOf } from '@rollbook/declarations';
import { DayOpened, HolidayAdded } from '../calendars/calendars';
import {
  AuctionRecoverySet,
  CreditEventDeclared,
  LoanRepaid,
  NoAuctionDecided,
} from '../credit-events/credit-event-facts';
import { SuccessionRecorded } from '../credit-events/succession';
import { type OfEntity } from '../entities/entity-facts';
import { EntitiesMerged } from '../entities/merges';
import { PollResultRecorded } from '../polls/polls';
import { allSeries, findSeries } from '../series/series';
import { isRolled, type SeriesKey, seriesName, SeriesRolled } from '../series/series-rolled';
import { type Conflict, conflictsOf } from './announcement-conflicts';
import { seriesThatHeld } from './holders';
import { issuesStanding, numberingOf, VersionWithdrawn } from './numbering';
import { VersionAnnounced } from './version-announced';

const typesOf = (...types: { readonly type: string }[]): Set<string> => new Set(types.map(({ type }) => type));

const REMOVING_A_NAME = typesOf(
  CreditEventDeclared,
  AuctionRecoverySet,
  NoAuctionDecided,
  LoanRepaid,
  PollResultRecorded,
);
const TOUCHING_ANY_SERIES = typesOf(SuccessionRecorded, EntitiesMerged, HolidayAdded, DayOpened);

/** The series whose versions an event may have changed. A voided roll is among them. */
function seriesTouchedBy(facts: Facts, event: Fact): readonly SeriesKey[] {
  if (SeriesRolled.is(event) || VersionAnnounced.is(event)) return [event.data];
  if (TOUCHING_ANY_SERIES.has(event.type)) return allSeries(facts);
  return REMOVING_A_NAME.has(event.type) ? seriesThatHeld(facts, (event.data as OfEntity).entity) : [];
}

function newConflicts(before: Facts, after: Facts, key: SeriesKey): Conflict[] {
  const confirmedAt = (facts: Facts): Conflict[] => {
    const series = findSeries(facts, key);
    return series ? conflictsOf(facts, series).filter(({ isUnconfirmed }) => !isUnconfirmed) : [];
  };
  return confirmedAt(after).filter(({ detail }) => confirmedAt(before).every((known) => known.detail !== detail));
}

/**
 * Records the default numbers of new versions, and withdraws those of versions that are no more.
 * It warns of events that contradict an announcement, whichever command they came from.
 */
export const issueNumbers: Consequences = (facts, events, warn) => {
  const touched = new Map<string, SeriesKey>();
  for (const event of events) {
    for (const key of seriesTouchedBy(facts, subjectOf(event))) touched.set(seriesName(key), key);
  }
  return [...touched.values()].flatMap((key) => {
    if (!isRolled(facts, key)) return issuesStanding(facts, key).map((issue) => VersionWithdrawn.of(issue));
    const before = facts.at((events[0]?.logPosition ?? 1) - 1);
    for (const { detail } of newConflicts(before, facts, key)) warn(detail);
    return numberingOf(facts, key).due;
  });
};
