import { type DecimalString, type IsoDate, type Tenor } from '@rollbook/conventions';
import { defineFact } from '@rollbook/declarations';
import { type SeriesKey } from '@rollbook/indices';
import { type RebalanceKind } from '../calculation/day';
import { BenchmarkDefined, type OfBenchmark, type Protection, RESTS_ON_BENCHMARK } from '../definition/benchmark';

export interface BenchmarkDate extends OfBenchmark {
  readonly date: IsoDate;
}

/** The decision to rebalance off the schedule. Unlike the record below, it is an input to the levels. */
export const RebalanceOrdered = defineFact<BenchmarkDate, 'date', 'benchmark'>({
  type: 'RebalanceOrdered',
  groupBy: ['benchmark'],
  keyBy: ['date'],
  describe: ({ benchmark, date }) => `the order to rebalance ${benchmark} on ${date}`,
  restsOn: RESTS_ON_BENCHMARK,
});

export interface RebalancedLeg extends SeriesKey {
  readonly version: number;
  readonly tenor: Tenor;
  readonly protection: Protection;
  /** The face held afterwards, on the scale of the level. */
  readonly notional: DecimalString;
  /** The face added, or if negative, closed. */
  readonly trade: DecimalString;
}

export interface Rebalance extends BenchmarkDate {
  readonly kind: RebalanceKind;
  readonly legs: readonly RebalancedLeg[];
  readonly rulesVersion: number;
}

export const PortfolioRebalanced = defineFact<Rebalance, 'date', 'benchmark'>({
  type: 'PortfolioRebalanced',
  groupBy: ['benchmark'],
  keyBy: ['date'],
  describe: ({ benchmark, date }) => `the rebalance of ${benchmark} on ${date}`,
  restsOn: {
    types: [BenchmarkDefined, RebalanceOrdered],
    holds: (facts, data) =>
      RESTS_ON_BENCHMARK.holds(facts, data) &&
      (data.kind !== 'extra' || facts.find(RebalanceOrdered, data) !== undefined),
  },
});
