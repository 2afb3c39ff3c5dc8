import { type IsoDate, listed, Refusal } from '@rollbook/conventions';
import { type Fact, type Facts, reach } from '@rollbook/declarations';
import { CreditEventDeclared, LoanRepaid } from '../credit-events/credit-event-facts';
import { SuccessionRecorded } from '../credit-events/succession';
import { NOT_YET_ENTERED } from '../entered';
import { entityName } from '../entities/entities';
import { type EntityId, type OfEntity } from '../entities/entity-facts';
import { EntitiesMerged } from '../entities/merges';
import { isHard } from '../families/family';
import { PollResultRecorded } from '../polls/polls';
import { isLive, requireSeries, type Series } from '../series/series';
import { seriesName, SeriesRolled } from '../series/series-rolled';
import { removalOf } from './removals';
import { holdingsOfName, seriesThatHeld } from './holders';
import { type Holding, isLeaving } from './holdings';
import { type Announcement, VersionAnnounced } from './version-announced';

const wrongDate = (message: string): Refusal =>
  new Refusal('wrong-effective-date', message, { field: 'effectiveDate' });

const isRestructured = ({ trigger }: Holding): boolean => trigger !== undefined && !isHard(trigger.kind);

function requireLeaving(facts: Facts, series: Series, entity: EntityId): Holding {
  const holdings = holdingsOfName(facts, series, entity);
  const leaving = holdings.find(isLeaving);
  if (leaving) return leaving;
  const given = `entities names ${entityName(facts, entity)}`;
  const place = { field: 'entities' };
  if (holdings.length === 0) {
    throw new Refusal(
      'not-a-constituent',
      `${given}, which is not in ${seriesName(series)}. Check the name and the series.`,
      place,
    );
  }
  const message = `${given}, but nothing takes it out of ${seriesName(series)}. Record its credit event first, with DeclareCreditEvent; for a succession, give effectiveDate and no entities.`;
  throw new Refusal('no-credit-event', message, place);
}

function requireFirstVersion(series: Series, { version, entities, effectiveDate }: Announcement): void {
  const starts = `${seriesName(series)} starts at version ${series.firstVersion} on ${series.knownFrom}`;
  if (version < series.firstVersion || entities.length > 0) {
    const message = `version is ${version}, but ${starts}. A version that removes names, or comes later, has a higher number.`;
    throw new Refusal('version-out-of-order', message, { field: 'version' });
  }
  if (effectiveDate !== undefined) throw wrongDate(`effectiveDate is ${effectiveDate}, but ${starts}. Leave it out.`);
}

function requireReissueDate(series: Series, date: IsoDate | undefined): void {
  if (date === undefined) {
    const message =
      'effectiveDate is missing. Give the first day of the version, or in entities the names that leave in it.';
    throw new Refusal('term-required', message, { field: 'effectiveDate' });
  }
  if (date > series.knownFrom && isLive(series, date)) return;
  throw wrongDate(
    `effectiveDate is ${date}, but a later version of ${seriesName(series)} starts after ${series.knownFrom}, and by ${series.lastMaturity}.`,
  );
}

function requireRestructuringDate(facts: Facts, series: Series, leaving: readonly Holding[], date: IsoDate): void {
  if (!leaving.some(isRestructured)) {
    const names = listed(leaving.map(({ entity }) => entityName(facts, entity)));
    throw wrongDate(
      `effectiveDate is only for a restructuring, or a version with no entities. The day on which ${names} left follows from the auction, poll or repayment, so leave it out.`,
    );
  }
  for (const { entity, trigger } of leaving.filter(isRestructured)) {
    if (trigger && date < trigger.determinationDate) {
      throw wrongDate(
        `effectiveDate is ${date}, before the restructuring of ${entityName(facts, entity)} was determined on ${trigger.determinationDate}. Mend one of the dates.`,
      );
    }
  }
  if (series.opening && date <= series.opening.date) {
    throw wrongDate(
      `effectiveDate is ${date}, but the names were survivors when ${seriesName(series)} was loaded on ${series.knownFrom}.`,
    );
  }
}

/** The rules that a recorded announcement must go on meeting. Returns the holdings that it names. */
function requireLastingRules(facts: Facts, series: Series, announcement: Announcement): Holding[] {
  const { version, entities, effectiveDate } = announcement;
  if (version <= series.firstVersion) {
    requireFirstVersion(series, announcement);
    return [];
  }
  const leaving = entities.map((entity) => requireLeaving(facts, series, entity));
  if (leaving.length === 0) requireReissueDate(series, effectiveDate);
  else if (effectiveDate !== undefined) requireRestructuringDate(facts, series, leaving, effectiveDate);
  return leaving;
}

/** The rules on its names and dates. Those on its number are in requireNumberFits. */
export function requireSoundAnnouncement(facts: Facts, series: Series, announcement: Announcement): void {
  const removals = requireLastingRules(facts, series, announcement).flatMap(
    (holding) => removalOf({ ...holding, announcement: { ...announcement, ...NOT_YET_ENTERED } }, series) ?? [],
  );
  const days = new Set([announcement.effectiveDate ?? [], ...removals.map((each) => each.effectiveDate)].flat());
  if (days.size <= 1) return;
  const leavers = listed(
    removals.map((each) => `${entityName(facts, each.entity)} leaves on ${each.effectiveDate} (${each.cause})`),
  );
  if (new Set(removals.map((each) => each.effectiveDate)).size === 1) {
    throw wrongDate(
      `effectiveDate is ${announcement.effectiveDate ?? ''}, but by its auction or poll ${leavers}. Mend one of the dates.`,
    );
  }
  const message = `The entities of one version must leave on one day, but ${leavers}. Announce a version for each day.`;
  throw new Refusal('different-days', message, { field: 'entities' });
}

/** VersionAnnounced with its `restsOn`. That is added here to avoid a circle of imports, as holdings read announcements. */
export const AnnouncementWithRules: typeof VersionAnnounced = {
  ...VersionAnnounced,
  restsOn: {
    holds(facts, announcement) {
      requireLastingRules(facts, requireSeries(facts, announcement), announcement);
      return true;
    },
    types: [LoanRepaid, PollResultRecorded, EntitiesMerged],
    reaches: [
      reach(SeriesRolled, (facts, key) => facts.within(VersionAnnounced, key)),
      reach(CreditEventDeclared, announcementsOfHolders),
      reach(SuccessionRecorded, announcementsOfHolders),
    ],
  },
};

function announcementsOfHolders(facts: Facts, { entity }: OfEntity): Fact[] {
  return seriesThatHeld(facts, entity).flatMap((series) => facts.within(VersionAnnounced, series));
}
