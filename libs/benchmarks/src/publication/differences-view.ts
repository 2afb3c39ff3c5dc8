import { Decimal } from '@rollbook/conventions';
import { column, defineView } from '@rollbook/declarations';
import { BenchmarkFilter, benchmarksIn } from '../definition/benchmark';
import { publishedForm } from '../levels/places';
import { differencesOf } from './differences';

export const differencesView = defineView({
  name: 'differences',
  summary: 'Every published level that differs from what is now calculated, and so awaits RestateLevels.',
  keys: BenchmarkFilter,
  example: {},
  columns: {
    benchmark: column.text('The benchmark.'),
    date: column.date('The benchmark day.'),
    published: column.decimal('The level that stands published.'),
    level: column.decimal('The level now calculated, to four places. Empty where the day now has none.'),
    difference: column.decimal('The calculated level less the published one.'),
    position: column.position('Where the published level stands in the log.'),
  },
  rowKey: ['benchmark', 'date'],
  rows: (facts, keys, { asOf }) =>
    benchmarksIn(facts, keys).flatMap((benchmark) =>
      differencesOf(facts, benchmark, asOf).map(({ published, level }) => ({
        benchmark,
        date: published.date,
        published: published.level,
        level,
        difference: level === null ? null : publishedForm(new Decimal(level).minus(published.level)),
        position: published.event.logPosition,
      })),
    ),
  everyKey: () => [{}],
});
