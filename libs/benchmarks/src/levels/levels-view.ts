import { column, defineView, type Facts } from '@rollbook/declarations';
import { entityName } from '@rollbook/indices';
import { type Day } from '../calculation/day';
import { calculatingThrough, notedHistory } from '../calculation/history';
import { BenchmarkFields, everyBenchmark } from '../definition/benchmark';
import { publishedOn } from '../publication/publications';
import { exactLevel, publishedForm } from './places';

function namesSettled(facts: Facts, { earnings, date }: Day): string | null {
  const names = earnings.flatMap(({ creditEvents }) =>
    creditEvents.map(({ entity }) => entityName(facts, entity, date)),
  );
  return names.length > 0 ? [...new Set(names)].join('; ') : null;
}

export function levelRow(facts: Facts, benchmark: string, day: Day) {
  const { date, level, rebalance, carried } = day;
  const published = publishedOn(facts, benchmark, date);
  return {
    date,
    level: exactLevel(level),
    published: published?.level ?? null,
    differs: published !== undefined && published.level !== publishedForm(level),
    restated: published?.restated ?? false,
    roll: rebalance === 'roll' || rebalance === 'early-roll',
    rebalance: rebalance === 'monthly' || rebalance === 'extra',
    creditEvent: namesSettled(facts, day),
    carried: carried.length > 0 ? carried.join('; ') : null,
  };
}

export const levelsView = defineView({
  name: 'levels',
  summary: "A benchmark's daily levels as calculated from what is known, beside those published.",
  keys: BenchmarkFields,
  example: { benchmark: 'ig-5y-total-return' },
  columns: {
    date: column.date('The benchmark day.'),
    level: column.decimal('The level as calculated, to ten places.'),
    published: column.decimal('The level last published for that day, to four places.'),
    differs: column.flag('Whether the published level differs from the calculated one.'),
    restated: column.flag('Whether the published level has been restated.'),
    roll: column.flag('Whether it rolled, into a new series or after a poll.'),
    rebalance: column.flag('Whether it had a monthly or an extra rebalance.'),
    creditEvent: column.text('The names whose credit event cost fell on that day.'),
    carried: column.text('The inputs for which an older value stood in.'),
  },
  rowKey: ['date'],
  rows: (facts, { benchmark }, context) =>
    notedHistory(facts, benchmark, context).days.map((day) => levelRow(facts, benchmark, day)),
  prepare: (facts, { benchmark }, asOf) => calculatingThrough(facts, benchmark, asOf),
  everyKey: everyBenchmark,
});
