import { canonicalJson, compareText, type IsoDate, listed, Refusal } from '@rollbook/conventions';
import { day, defineCommand, type Fact, type Facts, FactVoided, Field, list, Optional } from '@rollbook/declarations';
import { indexRedCodeField } from '../entities/codes';
import { entityName, requireEntity } from '../entities/entities';
import { type EntityId } from '../entities/entity-facts';
import { identityOf } from '../entities/merges';
import { entityField, SeriesFields, versionField } from '../fields';
import { requireListedOnce } from '../series/candidates';
import { requireSeries, type Series } from '../series/series';
import { keyOf, seriesName } from '../series/series-rolled';
import { requireNumberFits } from './announced-number';
import { requireSoundAnnouncement } from './announcement-rules';
import { holdingsOfName } from './holders';
import { requireRedCodeFree } from './index-red-codes';
import { type Announcement, VersionAnnounced } from './version-announced';

class AnnounceVersion extends SeriesFields {
  @Field(versionField(), "The publisher's number for the version.")
  version!: number;

  @Optional(list(entityField(), { min: 0, max: 200 }), 'The names that leave in it, all on one day. By default none.')
  entities?: string[];

  @Optional(day(), 'Its first day. Only for a restructuring, or for a version that removes no name.')
  effectiveDate?: IsoDate;

  @Optional(indexRedCodeField(), 'The RED code of this version of the index.')
  redCode?: string;

  @Optional(day(), 'The date of its annex.')
  annexDate?: IsoDate;
}

/** The ids under which the series holds the names. A later merge does not change them. */
function idsInSeries(facts: Facts, series: Series, given: readonly string[]): EntityId[] {
  const names = given.map((name) => {
    const { id } = requireEntity(facts, name, 'entities');
    return { entity: holdingsOfName(facts, series, id)[0]?.entity ?? id };
  });
  requireListedOnce(names, 'entities');
  return names.map(({ entity }) => entity).sort(compareText);
}

/** The announcement of the same names under another number, which this one replaces if it has a reason. */
function misnumbered(facts: Facts, given: Announcement, reason: string | undefined): Fact<Announcement> | undefined {
  const identities = ({ entities }: Announcement): EntityId[] => entities.map((id) => identityOf(facts, id));
  const names = identities(given);
  const other = facts
    .within(VersionAnnounced, given)
    .find(({ data }) => data.version !== given.version && identities(data).some((id) => names.includes(id)));
  if (!other) return undefined;
  const hasSameNames =
    other.data.entities.length === names.length && identities(other.data).every((id) => names.includes(id));
  if (hasSameNames && reason !== undefined) return other;
  const theirs = listed(other.data.entities.map((id) => entityName(facts, id)));
  const recorded = `Event ${other.logPosition} already announces version ${other.data.version} of ${seriesName(given)}, without ${theirs}.`;
  throw hasSameNames
    ? new Refusal('reason-required', `${recorded} To correct its number, give a reason.`, { field: 'reason' })
    : new Refusal('already-announced', `${recorded} A name leaves once: correct or void that first.`, {
        field: 'entities',
      });
}

export const announceVersion = defineCommand({
  type: 'AnnounceVersion',
  summary: "Give a version the publisher's number, RED code and annex date. It changes no factor.",
  fields: AnnounceVersion,
  example: { family: 'CDX.NA.HY', series: 34, version: 2, entities: ['Acme Corp'], redCode: '7Q41XRAB0' },
  decide(facts, command, { reason, warn }) {
    const series = requireSeries(facts, command);
    const { version, redCode, annexDate } = command;
    const entities = idsInSeries(facts, series, command.entities ?? []);
    // The first version needs no date, so that giving its own is the same fact as giving none.
    const isImplied = version === series.firstVersion && command.effectiveDate === series.knownFrom;
    const effectiveDate = isImplied ? undefined : command.effectiveDate;
    const announcement = { ...keyOf(series), version, entities, effectiveDate, redCode, annexDate };
    // A repeat is let through before the rules below, which later facts may have made it break.
    if (canonicalJson(announcement) === canonicalJson(facts.find(VersionAnnounced, announcement)?.data)) return [];

    const replaced = misnumbered(facts, announcement, reason);
    requireSoundAnnouncement(facts, series, announcement);
    requireRedCodeFree(facts, redCode, announcement, replaced?.data.version);
    requireNumberFits(facts, series, announcement, replaced, warn);
    if (effectiveDate !== undefined && !series.calendar.isOpen(effectiveDate)) {
      warn(
        `effectiveDate ${effectiveDate} is not a business day for ${seriesName(series)}. Check it against the notice.`,
      );
    }
    return [
      ...(replaced ? [FactVoided.of({ position: replaced.logPosition })] : []),
      VersionAnnounced.of(announcement),
    ];
  },
});
