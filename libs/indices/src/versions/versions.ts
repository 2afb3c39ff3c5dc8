import { type Decimal, type IsoDate, lastWhere, sumOf } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { derivePerSeries, isBeforeOpening, requireSeries } from '../series/series';
import { keyOf, type SeriesKey } from '../series/series-rolled';
import { type Removal } from './removals';
import { numberingOf } from './numbering';
import { VersionAnnounced } from './version-announced';

export interface Version {
  /** Default numbers are given as issued, so after a late entry they need not rise with the dates. */
  readonly version: number;
  /** For the version at which a series was loaded, the opening date. */
  readonly effectiveDate: IsoDate;
  readonly factor: Decimal;
  /** None for the first version, or for a reissue. */
  readonly removals: readonly Removal[];
  readonly redCode: string | undefined;
  /** As announced. */
  readonly annexDate: IsoDate | undefined;
  /** The position of its announcement. */
  readonly announcementPosition: number | undefined;
}

/** The version of the roll or the load, then the others in the order in which they take effect. */
export const versionsOf = derivePerSeries((facts, series): readonly [Version, ...Version[]] => {
  const announced = (version: number, loadedCode?: string) => {
    const { data, logPosition } = facts.find(VersionAnnounced, { ...keyOf(series), version }) ?? {};
    return {
      version,
      redCode: data?.redCode ?? loadedCode,
      annexDate: data?.annexDate,
      announcementPosition: logPosition,
    };
  };
  let factor = series.openingFactor;
  return [
    {
      ...announced(series.firstVersion, series.opening?.redCode),
      effectiveDate: series.knownFrom,
      factor,
      removals: [],
    },
    ...numberingOf(facts, series).steps.map(({ version, effectiveDate, removals }) => {
      factor = factor.minus(sumOf(removals.map(({ weight }) => weight)));
      return { ...announced(version), effectiveDate, factor, removals };
    }),
  ];
});

/** Every removal known, whatever its date, in the order in which they take effect. */
export const removalsOf = derivePerSeries((facts, series): readonly Removal[] =>
  versionsOf(facts, series).flatMap(({ removals }) => removals),
);

/** The version in force on a date. Before the roll or the opening date, that is the first. */
export function versionOn(facts: Facts, series: SeriesKey, date: IsoDate): Version {
  const versions = versionsOf(facts, series);
  return lastWhere(versions, ({ effectiveDate }) => effectiveDate <= date) ?? versions[0];
}

/** It does not find an announced version that still awaits its auction. */
export function findVersion(facts: Facts, series: SeriesKey, version: number): Version | undefined {
  return versionsOf(facts, series).find((each) => each.version === version);
}

/** Whether a version is in force on a date, or was replaced by a poll whose name has yet to leave the older trades. */
export function isQuotable(facts: Facts, key: SeriesKey, version: number, date: IsoDate): boolean {
  if (isBeforeOpening(requireSeries(facts, key), date)) return version <= versionsOf(facts, key)[0].version;
  const versions = versionsOf(facts, key);
  const inForce = versions.indexOf(versionOn(facts, key, date));
  const place = versions.findIndex((each) => each.version === version);
  if (place < 0 || place >= inForce) return place === inForce;
  const isStillHeld = ({ cause, fromTrades }: Removal): boolean =>
    cause === 'poll' && (!fromTrades || fromTrades.date > date);
  return versions[place + 1]?.removals.some(isStillHeld) ?? false;
}

/** A version's own removals, and all that took effect before it, each with the number of its version. */
export function removalsThrough(
  facts: Facts,
  series: SeriesKey,
  { version }: Version,
): (Removal & Pick<Version, 'version'>)[] {
  const versions = versionsOf(facts, series);
  const through = versions.slice(0, versions.findIndex((each) => each.version === version) + 1);
  return through.flatMap((each) => each.removals.map((removal) => ({ ...removal, version: each.version })));
}
