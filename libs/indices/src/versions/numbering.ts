import { defineFact, type Facts, type NewFact } from '@rollbook/declarations';
import { type OfEntity } from '../entities/entity-facts';
import { derivePerSeries, type Series } from '../series/series';
import { keyOf, type SeriesKey, seriesName } from '../series/series-rolled';
import { type Removal } from './removals';
import { type Holding, holdingsOf } from './holdings';
import { type NumberedStep, numberSteps } from './number-steps';
import { stepsOf } from './timeline';
import { type Announced, announcementsOf, type VersionKey } from './version-announced';

interface Issue extends VersionKey, OfEntity {
  /** The version at which the series was loaded. If that is corrected, numbers are issued afresh. */
  readonly loadedAt?: number;
}

const OF_ISSUE = {
  groupBy: ['family', 'series'],
  keyBy: ['version', 'loadedAt'],
  notVoidable: 'Version numbers follow from other facts: void or correct the one that removed the name.',
} as const;

/** A default number, which an announcement may override. The version's date and factor follow from the removals. */
export const VersionIssued = defineFact<Issue, 'version' | 'loadedAt', keyof SeriesKey>({
  type: 'VersionIssued',
  ...OF_ISSUE,
  describe: (data) => `version ${data.version} of ${seriesName(data)}, without ${data.entity}`,
});

export const VersionWithdrawn = defineFact<Issue, 'version' | 'loadedAt', keyof SeriesKey>({
  type: 'VersionWithdrawn',
  ...OF_ISSUE,
  describe: (data) => `the withdrawal of version ${data.version} of ${seriesName(data)}`,
});

export const issuesStanding = (facts: Facts, key: SeriesKey): Issue[] =>
  facts.within(VersionIssued, key).flatMap(({ data }) => (facts.find(VersionWithdrawn, data) ? [] : data));

interface Numbering {
  readonly steps: readonly NumberedStep[];
  /** The numbers that must be issued and withdrawn for the log to agree. */
  readonly due: readonly NewFact[];
}

/** The versions after the first, as they would be with these holdings and announcements. */
export function numberingWith(
  facts: Facts,
  series: Series,
  holdings: readonly Holding[],
  announcements: readonly Announced[],
): Numbering {
  const loadedAt = series.opening?.version;
  const unnumbered = stepsOf(series, holdings, announcements);
  const unclaimed = new Set(issuesStanding(facts, series));
  const claims = new Map<Removal | undefined, Issue>();
  for (const removal of unnumbered.flatMap(({ removals }) => removals)) {
    const own = [...unclaimed].find((each) => each.entity === removal.entity && each.loadedAt === loadedAt);
    if (own && unclaimed.delete(own)) claims.set(removal, own);
  }
  const everIssued = facts.within(VersionIssued, series).filter(({ data }) => data.loadedAt === loadedAt);
  const steps = numberSteps(unnumbered, {
    first: series.firstVersion,
    announced: new Set(announcements.map(({ version }) => version)),
    issuedTo: ({ removals }) => claims.get(removals[0])?.version,
    lastIssued: Math.max(series.firstVersion, ...everIssued.map(({ data }) => data.version)),
  });

  const issues: NewFact[] = [];
  for (const {
    version,
    isDefault,
    removals: [removal],
  } of steps) {
    const own = claims.get(removal);
    if (!isDefault || !removal || own?.version === version) continue;
    if (own) unclaimed.add(own);
    issues.push(VersionIssued.of({ ...keyOf(series), version, entity: removal.entity, loadedAt }));
  }
  return { steps, due: [...Array.from(unclaimed, (issue) => VersionWithdrawn.of(issue)), ...issues] };
}

export const numberingOf = derivePerSeries((facts, series) =>
  numberingWith(facts, series, holdingsOf(facts, series), announcementsOf(facts, series)),
);
