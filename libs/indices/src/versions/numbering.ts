import { type Consequences, defineFact, type Fact, type Facts, type NewFact, subjectOf } from '@rollbook/declarations';
import {
  AuctionRecoverySet,
  CreditEventDeclared,
  LoanRepaid,
  NoAuctionDecided,
} from '../credit-events/credit-event-facts';
import { SuccessionRecorded } from '../credit-events/succession';
import { type OfEntity } from '../entities/entity-facts';
import { PollResultRecorded } from '../polls/polls';
import { allSeries } from '../series/series';
import { isRolled, type SeriesKey, seriesName, SeriesRolled } from '../series/series-rolled';
import { type Departure, departuresOf } from './departures';
import { seriesThatHeld } from './holdings';

interface VersionKey extends SeriesKey {
  readonly version: number;
}

const notVoidable = 'Version numbers follow from other facts: void or correct the one that removed the name.';

/** Only the number is a fact. The version's date and factor follow from the dates of the removals. */
export const VersionIssued = defineFact({
  type: 'VersionIssued',
  groupBy: ['family', 'series'],
  keyBy: ['version'],
  describe: (data: VersionKey & OfEntity) => `version ${data.version} of ${seriesName(data)}, without ${data.entity}`,
  notVoidable,
});

export const VersionWithdrawn = defineFact({
  type: 'VersionWithdrawn',
  groupBy: ['family', 'series'],
  keyBy: ['version'],
  describe: (data: VersionKey & OfEntity) => `the withdrawal of version ${data.version} of ${seriesName(data)}`,
  notVoidable,
});

interface Numbering {
  readonly numbered: readonly (Departure & { readonly version: number })[];
  /** The numbers that must be issued and withdrawn for the log to agree. */
  readonly due: readonly NewFact[];
}

/** Gives each departure the number issued for its name, or else the next that was never used. */
export function numberDepartures(facts: Facts, key: SeriesKey): Numbering {
  const { family, series } = key;
  const issued = facts.within(VersionIssued, key).map(({ data }) => data);
  const unclaimed = new Set(issued.filter((version) => !facts.find(VersionWithdrawn, version)));
  const issues: NewFact[] = [];
  const departures = isRolled(facts, key) ? departuresOf(facts, key) : [];
  // Version 1 is the roll itself, and has no VersionIssued.
  let lastUsed = 1 + issued.length;
  const numbered = departures.map((departure) => {
    const { entity } = departure;
    const own = [...unclaimed].find((each) => each.entity === entity);
    if (own) {
      unclaimed.delete(own);
      return { ...departure, version: own.version };
    }
    const version = ++lastUsed;
    issues.push(VersionIssued.of({ family, series, version, entity }));
    return { ...departure, version };
  });
  const withdrawals = Array.from(unclaimed, (version) => VersionWithdrawn.of(version));
  return { numbered, due: [...withdrawals, ...issues] };
}

const REMOVING_A_NAME = [CreditEventDeclared, AuctionRecoverySet, NoAuctionDecided, LoanRepaid, PollResultRecorded];

/** The series whose removals an event may have added to or taken from. A voided roll is among them. */
function seriesTouchedBy(facts: Facts, event: Fact): readonly SeriesKey[] {
  if (SeriesRolled.is(event)) return [event.data];
  if (SuccessionRecorded.is(event)) return allSeries(facts);
  return REMOVING_A_NAME.some(({ type }) => type === event.type)
    ? seriesThatHeld(facts, (event.data as OfEntity).entity)
    : [];
}

/** Runs after every command, so it does without flatMap, which is slow. */
export const numberVersions: Consequences = (facts, events) => {
  const due: NewFact[] = [];
  for (const event of events) {
    for (const key of seriesTouchedBy(facts, subjectOf(event))) due.push(...numberDepartures(facts, key).due);
  }
  return due;
};
