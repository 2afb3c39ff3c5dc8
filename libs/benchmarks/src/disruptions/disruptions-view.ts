import { compareText } from '@rollbook/conventions';
import { column, defineView } from '@rollbook/declarations';
import { BenchmarkFilter, benchmarksIn } from '../definition/benchmark';
import { DisruptionRecorded } from './disruptions';

export const disruptionsView = defineView({
  name: 'disruptions',
  summary: 'Market disruptions, with their statements.',
  keys: BenchmarkFilter,
  example: {},
  openToConsumers: true,
  columns: {
    benchmark: column.text('The benchmark.'),
    date: column.date('The day disrupted.'),
    action: column.text('skip or carry.'),
    statement: column.text('What happened, and why this course was taken.'),
    position: column.position('Where it stands in the log.'),
  },
  rowKey: ['benchmark', 'date'],
  rows: (facts, keys, { asOf }) =>
    benchmarksIn(facts, keys).flatMap((benchmark) =>
      facts
        .within(DisruptionRecorded, { benchmark })
        .map(({ data: { date, action, statement }, logPosition }) => ({
          benchmark,
          date,
          action,
          statement,
          position: logPosition,
        }))
        .filter(({ date }) => date <= asOf)
        .sort((a, b) => compareText(a.date, b.date)),
    ),
  everyKey: () => [{}],
});
