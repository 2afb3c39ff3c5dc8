import { Refusal } from '@rollbook/conventions';
import { derive, type Facts } from '@rollbook/declarations';
import { seriesName, SeriesRolled } from '../series/series-rolled';
import { VersionAnnounced, type VersionKey } from './version-announced';

const versionsByRedCode = derive((facts) => {
  const loaded = facts.all(SeriesRolled).flatMap(({ data }) => (data.opening ? { ...data, ...data.opening } : []));
  const byCode = new Map<string, VersionKey>();
  for (const { family, series, version, redCode } of [
    ...loaded,
    ...facts.all(VersionAnnounced).map(({ data }) => data),
  ]) {
    if (redCode !== undefined) byCode.set(redCode, { family, series, version });
  }
  return byCode;
});

/** The version that was announced or loaded with this code, in any case. It need not be in force yet. */
export function findIndexByRedCode(facts: Facts, redCode: string): VersionKey | undefined {
  return versionsByRedCode(facts).get(redCode.trim().toUpperCase());
}

/** Refuses a code that names another version. `replaced` is the number that the command takes away from this one. */
export function requireRedCodeFree(
  facts: Facts,
  redCode: string | undefined,
  key: VersionKey,
  replaced?: number,
): void {
  const owner = redCode === undefined ? undefined : findIndexByRedCode(facts, redCode);
  if (!owner || (seriesName(owner) === seriesName(key) && [key.version, replaced].includes(owner.version))) return;
  const message = `redCode is ${redCode ?? ''}, which is the code of ${seriesName(owner)} version ${owner.version}. Each version has its own: mend one of the two.`;
  throw new Refusal('red-code-conflict', message, { field: 'redCode' });
}
