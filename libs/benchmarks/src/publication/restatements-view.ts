import { column, defineView } from '@rollbook/declarations';
import { BenchmarkFilter, benchmarksIn } from '../definition/benchmark';
import { restatementsOf } from './publications';

export const restatementsView = defineView({
  name: 'restatements',
  summary: 'The restatement notices: each level restated, from what, to what and why.',
  keys: BenchmarkFilter,
  example: {},
  openToConsumers: true,
  columns: {
    benchmark: column.text('The benchmark.'),
    date: column.date('The benchmark day restated.'),
    oldLevel: column.decimal('The level that stood before.'),
    newLevel: column.decimal('The level that replaces it. Empty where the day is withdrawn.'),
    cause: column.text('Why.'),
    restatedAt: column.instant('When the notice went out.'),
    position: column.position('Where it stands in the log.'),
  },
  rowKey: ['position'],
  rows: (facts, keys, { asOf }) =>
    benchmarksIn(facts, keys)
      .flatMap((benchmark) => restatementsOf(facts, benchmark))
      .filter(({ data }) => data.date <= asOf)
      .map(({ data: { benchmark, date, oldLevel, newLevel, cause }, recordedAt, logPosition }) => {
        return { benchmark, date, oldLevel, newLevel, cause, restatedAt: recordedAt, position: logPosition };
      }),
  everyKey: () => [{}],
});
