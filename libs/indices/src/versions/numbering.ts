import { type Consequences, defineFact, type Fact, type Facts, type NewFact, subjectOf } from '@rollbook/declarations';
import { HolidayAdded } from '../calendars/calendars';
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
  const unclaimed = issued.filter((version) => !facts.find(VersionWithdrawn, version));
  const issues: NewFact[] = [];
  const numbered = (isRolled(facts, key) ? departuresOf(facts, key) : []).map((departure) => {
    const { entity } = departure;
    const at = unclaimed.findIndex((each) => each.entity === entity);
    const claimed = at < 0 ? undefined : unclaimed.splice(at, 1)[0];
    const version = claimed?.version ?? issued.length + issues.length + 2;
    if (!claimed) issues.push(VersionIssued.of({ family, series, version, entity }));
    return { ...departure, version };
  });
  return { numbered, due: [...unclaimed.map((version) => VersionWithdrawn.of(version)), ...issues] };
}

const OF_ANY_SERIES = new Set(
  [
    CreditEventDeclared,
    AuctionRecoverySet,
    NoAuctionDecided,
    LoanRepaid,
    PollResultRecorded,
    SuccessionRecorded,
    HolidayAdded,
  ].map(({ type }) => type),
);

/** The series whose versions some events may have changed. A voided roll is among them. */
function seriesTouchedBy(facts: Facts, events: readonly Fact[]): readonly SeriesKey[] {
  const subjects = events.map(subjectOf);
  const rolls = subjects.flatMap((event) => (SeriesRolled.is(event) ? [event.data] : []));
  const others = subjects.some(({ type }) => OF_ANY_SERIES.has(type)) ? allSeries(facts) : [];
  if (rolls.length === 0) return others;
  return [...new Map([...others, ...rolls].map((key) => [seriesName(key), key])).values()];
}

export const numberVersions: Consequences = (facts, events) =>
  seriesTouchedBy(facts, events).flatMap((key) => numberDepartures(facts, key).due);
