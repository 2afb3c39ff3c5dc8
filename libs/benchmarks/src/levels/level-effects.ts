import { earlierOf, type IsoDate, laterOf } from '@rollbook/conventions';
import { type Effect, effectOnRows, type Facts, type Preview, type Row } from '@rollbook/declarations';
import { basisOf } from '../calculation/basis';
import { earliestChange } from '../calculation/earliest-change';
import { daysFrom, historyThrough } from '../calculation/history';
import { BenchmarkDefined, benchmarkNames } from '../definition/benchmark';
import { LevelPublished, LevelRestated } from '../publication/publications';
import { levelRow, levelsView } from './levels-view';

function firstDayTouched({ before, after, changes }: Preview, benchmark: string): IsoDate | undefined {
  const [was, now] = [before, after].map((facts) => facts.find(BenchmarkDefined, { benchmark }));
  if (!was || !now) return (was ?? now)?.data.baseDate;
  let first = earliestChange(basisOf(before, benchmark), basisOf(after, benchmark), changes);
  for (const fact of changes) {
    const published = LevelPublished.is(fact) || LevelRestated.is(fact) ? fact.data : undefined;
    if (published?.benchmark === benchmark) first = earlierOf(first ?? published.date, published.date);
  }
  return first;
}

function rowsBetween(facts: Facts, benchmark: string, from: IsoDate, through: IsoDate): Row[] {
  if (!facts.find(BenchmarkDefined, { benchmark })) return [];
  return daysFrom(historyThrough(facts, benchmark, through).days, from).map((day) => levelRow(facts, benchmark, day));
}

/** The levels that would change. No day before the first that the changes can touch is looked at. */
export function levelEffects(preview: Preview): Effect[] {
  const { before, after, today } = preview;
  return [...new Set([...benchmarkNames(after), ...benchmarkNames(before)])].flatMap((benchmark) => {
    const from = firstDayTouched(preview, benchmark);
    if (from === undefined) return [];
    const through = laterOf(from, today);
    return effectOnRows(`Levels of ${benchmark}`, levelsView, { benchmark }, preview, (facts) =>
      rowsBetween(facts, benchmark, from, through),
    );
  });
}
