import { column, defineView } from '@rollbook/declarations';
import { BenchmarkFilter, benchmarksIn } from '../definition/benchmark';
import { publishedThrough } from './publications';

export const publishedLevelsView = defineView({
  name: 'published-levels',
  summary: 'The levels that stand published, after any restatement.',
  keys: BenchmarkFilter,
  example: { benchmark: 'ig-5y-total-return' },
  openToConsumers: true,
  columns: {
    benchmark: column.text('The benchmark.'),
    date: column.date('The benchmark day.'),
    level: column.decimal('The level, to four places.'),
    restated: column.flag('Whether it replaces a level published earlier.'),
    flags: column.text(
      'As first published: carried-input where an older value stood in, quote-jump after an implausible move.',
    ),
    rulesVersion: column.whole('The version of the rules that calculated it.'),
    publishedAt: column.instant('When it went out.'),
    position: column.position('Where it stands in the log.'),
  },
  rowKey: ['benchmark', 'date'],
  rows: (facts, keys, { asOf }) =>
    benchmarksIn(facts, keys).flatMap((benchmark) =>
      publishedThrough(facts, benchmark, asOf).map(({ date, level, restated, flags, event }) => ({
        benchmark,
        date,
        level,
        restated,
        flags: flags.length > 0 ? flags.join(' ') : null,
        rulesVersion: event.data.rulesVersion,
        publishedAt: event.recordedAt,
        position: event.logPosition,
      })),
    ),
  everyKey: () => [{}],
});
