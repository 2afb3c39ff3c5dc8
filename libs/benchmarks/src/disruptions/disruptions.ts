import { type IsoDate } from '@rollbook/conventions';
import { defineFact } from '@rollbook/declarations';
import { type OfBenchmark, RESTS_ON_BENCHMARK } from '../definition/benchmark';

export interface Disruption extends OfBenchmark {
  readonly date: IsoDate;
  /** A skipped day is no benchmark day at all. On a carried one, each missing input takes its latest value. */
  readonly action: 'skip' | 'carry';
  readonly statement: string;
}

export const DisruptionRecorded = defineFact<Disruption, 'date', 'benchmark'>({
  type: 'DisruptionRecorded',
  groupBy: ['benchmark'],
  keyBy: ['date'],
  describe: ({ benchmark, date }) => `the disruption of ${benchmark} on ${date}`,
  restsOn: RESTS_ON_BENCHMARK,
});
