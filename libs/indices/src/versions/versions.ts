import { type Decimal, type IsoDate, lastWhere, listed, ONE, Refusal } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { derivePerSeries } from '../series/series';
import { type SeriesKey, seriesName } from '../series/series-rolled';
import { type Departure } from './departures';
import { numberDepartures, VersionWithdrawn } from './numbering';

/** A name removed from a series, with the version that this made. */
export interface Removal extends Departure {
  /** Numbers are given as issued, so after a late entry they need not rise with the dates. */
  readonly version: number;
  /** The factor once this name and all before it have gone. */
  readonly factor: Decimal;
}

export interface Version {
  readonly version: number;
  readonly effectiveDate: IsoDate;
  readonly factor: Decimal;
  /** Undefined for version 1. */
  readonly removal: Removal | undefined;
}

/** Every removal known, whatever its date, in the order in which they take effect. */
export const removalsOf = derivePerSeries((facts, series): readonly Removal[] => {
  let factor = ONE;
  return numberDepartures(facts, series).numbered.map((departure) => {
    factor = factor.minus(departure.weight);
    return { ...departure, factor };
  });
});

/** Version 1, then one for each removal, in the order in which they take effect. */
export const versionsOf = derivePerSeries((facts, series): readonly [Version, ...Version[]] => [
  { version: 1, effectiveDate: series.date, factor: ONE, removal: undefined },
  ...removalsOf(facts, series).map((removal) => {
    const { version, effectiveDate, factor } = removal;
    return { version, effectiveDate, factor, removal };
  }),
]);

/** The version in force on a date. Before the roll, that is version 1. */
export function versionOn(facts: Facts, series: SeriesKey, date: IsoDate): Version {
  const versions = versionsOf(facts, series);
  return lastWhere(versions, ({ effectiveDate }) => effectiveDate <= date) ?? versions[0];
}

export function findVersion(facts: Facts, series: SeriesKey, version: number): Version | undefined {
  return versionsOf(facts, series).find((each) => each.version === version);
}

/** As findVersion, but refuses a number that was never issued or has been withdrawn. */
export function requireVersion(facts: Facts, key: SeriesKey, version: number): Version {
  const found = findVersion(facts, key, version);
  if (found) return found;
  const withdrawal = facts.find(VersionWithdrawn, { family: key.family, series: key.series, version });
  const fault = withdrawal ? `was withdrawn at position ${withdrawal.position}` : 'has not been issued';
  const numbers = listed(versionsOf(facts, key).map((each) => String(each.version)));
  throw new Refusal('unknown-version', `Version ${version} of ${seriesName(key)} ${fault}. It has ${numbers}.`, {
    field: 'version',
  });
}

/** The removals that a version lacks: its own, and all that took effect before it. */
export function removalsThrough(facts: Facts, series: SeriesKey, { version }: Version): readonly Removal[] {
  const removals = removalsOf(facts, series);
  return removals.slice(0, removals.findIndex((removal) => removal.version === version) + 1);
}
