import { addDays, compareText, type DecimalString, type IsoDate } from '@rollbook/conventions';
import { defineFact, type Fact, type Facts } from '@rollbook/declarations';
import { type Benchmark, type OfBenchmark, RESTS_ON_BENCHMARK } from '../definition/benchmark';

/**
 * The version of the rules behind levels. Raise it with any change that can move a level, and keep the old rules for
 * verification.
 */
export const RULES_VERSION = 1;

export type Flag = 'carried-input' | 'quote-jump';

export interface OfLevel extends OfBenchmark {
  readonly date: IsoDate;
  readonly rulesVersion: number;
}

export interface Publication extends OfLevel {
  /** To four places. */
  readonly level: DecimalString;
  readonly flags?: readonly Flag[];
}

export interface Restatement extends OfLevel {
  /** Null where the day had been withdrawn. */
  readonly oldLevel: DecimalString | null;
  /** Null where the day is withdrawn, being no longer a benchmark day. */
  readonly newLevel: DecimalString | null;
  readonly cause: string;
}

const STANDS = 'A published level stands. Correct its inputs, then use RestateLevels.';

export const LevelPublished = defineFact<Publication, 'date', 'benchmark'>({
  type: 'LevelPublished',
  groupBy: ['benchmark'],
  keyBy: ['date'],
  describe: ({ benchmark, date }) => `the published level of ${benchmark} on ${date}`,
  restsOn: RESTS_ON_BENCHMARK,
  notVoidable: STANDS,
});

/** A day's second restatement supersedes its first. */
export const LevelRestated = defineFact<Restatement, 'date', 'benchmark'>({
  type: 'LevelRestated',
  groupBy: ['benchmark'],
  keyBy: ['date'],
  describe: ({ benchmark, date }) => `the restated level of ${benchmark} on ${date}`,
  notVoidable: STANDS,
});

/** What stands published for a day. */
export interface Published {
  readonly date: IsoDate;
  readonly level: DecimalString;
  readonly restated: boolean;
  /** The publication or its last restatement. */
  readonly event: Fact<OfLevel>;
  readonly flags: readonly Flag[];
}

function standing(facts: Facts, first: Fact<Publication>): Published | undefined {
  const { date, flags = [] } = first.data;
  const restatement = facts.find(LevelRestated, first.data);
  if (!restatement) return { date, level: first.data.level, restated: false, event: first, flags };
  const level = restatement.data.newLevel;
  return level === null ? undefined : { date, level, restated: true, event: restatement, flags };
}

export function publishedOn(facts: Facts, benchmark: string, date: IsoDate): Published | undefined {
  const first = facts.find(LevelPublished, { benchmark, date });
  return first && standing(facts, first);
}

/** Oldest first. */
export function publishedThrough(facts: Facts, benchmark: string, through: IsoDate): Published[] {
  return facts
    .within(LevelPublished, { benchmark })
    .flatMap((first) => (first.data.date <= through ? (standing(facts, first) ?? []) : []))
    .sort((a, b) => compareText(a.date, b.date));
}

/** The latest on or before the date. It looks back from there, so it costs nothing where publication is up to date. */
export function lastPublished(
  facts: Facts,
  { benchmark, baseDate }: Benchmark,
  through: IsoDate,
): Published | undefined {
  for (let date = through; date >= baseDate; date = addDays(date, -1)) {
    const published = publishedOn(facts, benchmark, date);
    if (published) return published;
  }
  return undefined;
}

/** Every restatement in the order of the log, including those that a later one of the same day superseded. */
export function restatementsOf(facts: Facts, benchmark: string): Fact<Restatement>[] {
  const withEarlier = (event: Fact | undefined): Fact<Restatement>[] =>
    event && LevelRestated.is(event) ? [...withEarlier(event.previous), event] : [];
  return facts
    .within(LevelRestated, { benchmark })
    .flatMap(withEarlier)
    .sort((a, b) => a.logPosition - b.logPosition);
}
