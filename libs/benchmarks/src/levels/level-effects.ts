import { earlierOf, type IsoDate, laterOf } from '@rollbook/conventions';
import { type Effect, effectOnRows, type Fact, type Facts, type Preview, sameValue } from '@rollbook/declarations';
import { INDEX_MARKET_FACTS, QuoteRecorded } from '@rollbook/market-data';
import { basisOf } from '../calculation/basis';
import { type Day } from '../calculation/day';
import { historyThrough } from '../calculation/history';
import { type Benchmark, BenchmarkDefined, benchmarkNames } from '../definition/benchmark';
import { LevelPublished, LevelRestated } from '../publication/publications';
import { levelRow, levelsView } from './levels-view';

const MARKET_TYPES = new Set(INDEX_MARKET_FACTS.map(({ type }) => type));

/** The day of a publication, or of market data that the benchmark might read. */
function dayOf({ benchmark, families, exposures }: Benchmark, fact: Fact): IsoDate | undefined {
  if (LevelPublished.is(fact) || LevelRestated.is(fact)) {
    return fact.data.benchmark === benchmark ? fact.data.date : undefined;
  }
  if (!QuoteRecorded.is(fact)) return MARKET_TYPES.has(fact.type) ? (fact.data as { date: IsoDate }).date : undefined;
  const { family, tenor, date } = fact.data;
  return families.includes(family) && exposures.some((each) => each.tenor === tenor) ? date : undefined;
}

function effectOn(benchmark: string, preview: Preview): Effect[] {
  const { before, after, changes, today } = preview;
  const isDefinedIn = (facts: Facts): boolean => facts.find(BenchmarkDefined, { benchmark }) !== undefined;
  const [was, now] = [before, after].map((facts) => (isDefinedIn(facts) ? basisOf(facts, benchmark) : undefined));
  const dates = now ? changes.flatMap((fact) => dayOf(now.terms, fact) ?? []) : [];
  // If the commands cannot affect this benchmark, its history need not be calculated.
  if (dates.length === 0 && sameValue(was, now)) return [];

  const firstDate = dates.length > 0 ? dates.reduce(earlierOf) : today;
  const daysIn = (facts: Facts): readonly Day[] =>
    isDefinedIn(facts) ? historyThrough(facts, benchmark, laterOf(firstDate, today)).days : [];
  const [earlier, later] = [daysIn(before), daysIn(after)];
  const mayDiffer = (day: Day, index: number): boolean => day.date >= firstDate || earlier[index] !== later[index];
  const rowsIn = (facts: Facts) =>
    (facts === before ? earlier : later).filter(mayDiffer).map((day) => levelRow(facts, benchmark, day));
  return [effectOnRows(`Levels of ${benchmark}`, levelsView, { benchmark }, preview, rowsIn)];
}

/** The levels that would change. */
export function levelEffects(preview: Preview): Effect[] {
  const names = new Set([...benchmarkNames(preview.after), ...benchmarkNames(preview.before)]);
  return [...names].flatMap((benchmark) => effectOn(benchmark, preview));
}
