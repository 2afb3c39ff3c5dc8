import { type IsoDate } from '@rollbook/conventions';
import { defineFact, type Facts } from '@rollbook/declarations';
import { type Entered, entered } from '../entered';
import { type EntityId } from '../entities/entity-facts';
import { type SeriesKey, seriesName } from '../series/series-rolled';

export interface VersionKey extends SeriesKey {
  readonly version: number;
}

/** What the publisher said of a version. It changes no factor. */
export interface Announcement extends VersionKey {
  /** The names that leave in it. */
  readonly entities: readonly EntityId[];
  /** The first day of a restructuring's version, or of one that removes no name. */
  readonly effectiveDate?: IsoDate;
  readonly redCode?: string;
  readonly annexDate?: IsoDate;
}

/** An announcement with its place in the log. One that is still being decided comes last. */
export interface Announced extends Announcement, Entered {}

export const VersionAnnounced = defineFact({
  type: 'VersionAnnounced',
  groupBy: ['family', 'series'],
  keyBy: ['version'],
  describe: (data: Announcement) => `the announcement of version ${data.version} of ${seriesName(data)}`,
});

export const announcementsOf = (facts: Facts, series: SeriesKey): Announced[] =>
  facts.within(VersionAnnounced, series).map((fact) => ({ ...fact.data, ...entered(fact) }));
