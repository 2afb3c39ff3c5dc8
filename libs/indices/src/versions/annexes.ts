import { addDays, type Decimal, earlierOf, type IsoDate, laterOf, listed, Refusal, sumOf } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type Series } from '../series/series';
import { seriesName } from '../series/series-rolled';
import { type Constituent, constituentsAmong } from './constituents';
import { type Removal, removalOf } from './removals';
import { type Holding, holdingsOf } from './holdings';
import { VersionWithdrawn } from './numbering';
import { type Announcement, VersionAnnounced } from './version-announced';
import { findVersion, removalsThrough, type Version, versionOn, versionsOf } from './versions';

/** The names that one version holds and those removed from it, whether it has taken effect or is only announced. */
export interface Annex {
  readonly version: number;
  /** As announced, else the day on which the version takes effect. Undefined until either is known. */
  readonly annexDate: IsoDate | undefined;
  readonly factor: Decimal;
  readonly constituents: readonly Constituent[];
  readonly removals: readonly (Removal & Pick<Version, 'version'>)[];
  /** The names that are announced to leave by this version, and still await their auctions. */
  readonly awaited: readonly Holding[];
  /** The position of its announcement. */
  readonly announcementPosition: number | undefined;
}

/** The announcements whose names all await their auctions, by number. */
export function comingVersions(facts: Facts, series: Series): Announcement[] {
  return facts
    .within(VersionAnnounced, series)
    .flatMap(({ data }) => (findVersion(facts, series, data.version) ? [] : data))
    .sort((a, b) => a.version - b.version);
}

function awaitedThrough(facts: Facts, series: Series, version: number): Holding[] {
  return holdingsOf(facts, series).filter(
    (holding) => holding.announcement && holding.announcement.version <= version && !removalOf(holding, series),
  );
}

/** A version less some names that have yet to leave, with the successions up to a date. */
function contents(facts: Facts, series: Series, version: Version, awaited: readonly Holding[], date: IsoDate) {
  const removals = removalsThrough(facts, series, version);
  const gone = new Set(removals.map(({ logPosition }) => logPosition));
  const held = holdingsOf(facts, series).filter((holding) => {
    const removal = removalOf(holding, series);
    return removal ? !gone.has(removal.logPosition) : !awaited.includes(holding);
  });
  const factor = version.factor.minus(sumOf(awaited.map(({ weight }) => weight)));
  return { factor, removals, awaited, constituents: constituentsAmong(held, laterOf(version.effectiveDate, date)) };
}

/** The annex of a version that has a date. It shows the successions up to `asOf` that came while it was in force. */
function annexOfVersion(facts: Facts, series: Series, version: Version, asOf: IsoDate): Annex {
  const { effectiveDate, annexDate = effectiveDate, announcementPosition } = version;
  const versions = versionsOf(facts, series);
  const replacedOn = versions[versions.findIndex((each) => each.version === version.version) + 1]?.effectiveDate;
  const lastDay = replacedOn === undefined ? asOf : earlierOf(asOf, addDays(replacedOn, -1));
  const isComing = announcementPosition !== undefined && effectiveDate > asOf;
  const awaited = isComing ? awaitedThrough(facts, series, version.version) : [];
  return {
    version: version.version,
    annexDate,
    announcementPosition,
    ...contents(facts, series, version, awaited, lastDay),
  };
}

function unknownVersion(facts: Facts, series: Series, version: number): Refusal {
  const withdrawal = facts.within(VersionWithdrawn, series).findLast(({ data }) => data.version === version);
  const unissued = version < series.firstVersion ? 'came before the series was loaded' : 'has not been issued';
  const fault = withdrawal ? `was withdrawn at event ${withdrawal.logPosition}` : unissued;
  const known = [...versionsOf(facts, series), ...comingVersions(facts, series)];
  const numbers = listed(known.map((each) => String(each.version)));
  const message = `Version ${version} of ${seriesName(series)} ${fault}. It has ${numbers}.`;
  return new Refusal('unknown-version', message, { field: 'version' });
}

/** By default, that of the version in force. Refuses a number that is neither in use nor announced. */
export function annexOf(facts: Facts, series: Series, number: number | undefined, asOf: IsoDate): Annex {
  if (number === undefined) return annexOfVersion(facts, series, versionOn(facts, series, asOf), asOf);
  const version = findVersion(facts, series, number);
  if (version) return annexOfVersion(facts, series, version, asOf);
  const coming = facts.find(VersionAnnounced, { family: series.family, series: series.series, version: number });
  if (!coming) throw unknownVersion(facts, series, number);

  const versions = versionsOf(facts, series);
  const previous = versions.findLast((each) => each.version < number) ?? versions[0];
  const awaited = awaitedThrough(facts, series, number);
  const date = awaited.map(({ from }) => from).reduce(laterOf, asOf);
  const { annexDate } = coming.data;
  return {
    version: number,
    annexDate,
    announcementPosition: coming.logPosition,
    ...contents(facts, series, previous, awaited, date),
  };
}
