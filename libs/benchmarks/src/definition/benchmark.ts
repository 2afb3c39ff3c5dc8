import {
  type Centre,
  compareText,
  type Currency,
  type DecimalString,
  didYouMean,
  type IsoDate,
  listed,
  Refusal,
  type Tenor,
} from '@rollbook/conventions';
import { defineFact, type Fact, type Facts, Field, Optional, text } from '@rollbook/declarations';
import { findFamily, INDEX_FACTS } from '@rollbook/indices';
import { type ParameterValue } from '../parameters/parameters';

export const METHODS = ['total-return', 'excess-return', 'steepener', 'flattener'] as const;
export type MethodName = (typeof METHODS)[number];

export const isReturnMethod = (method: MethodName): boolean => method === 'total-return' || method === 'excess-return';

export type Protection = 'buy' | 'sell';

/** A tenor and side that the benchmark holds in each of its families. */
export interface Exposure {
  readonly tenor: Tenor;
  readonly protection: Protection;
}

export interface OfBenchmark {
  readonly benchmark: string;
}

/** A definition with every term resolved, so that no later change of the defaults can alter its levels. */
export interface Benchmark extends OfBenchmark {
  readonly method: MethodName;
  readonly baseDate: IsoDate;
  readonly baseLevel: DecimalString;
  /** How many calendar days old an input may be, where the day's own is missing. */
  readonly carryDays: number;
  readonly currency: Currency;
  /** It is calculated on the days when all of these are open. */
  readonly centres: readonly Centre[];
  readonly families: readonly [string, ...string[]];
  /** Shortest first. */
  readonly exposures: readonly [Exposure, ...Exposure[]];
  /** The fixings that its cash earns, each from its date. None for excess return. */
  readonly overnight: readonly { readonly name: string; readonly from?: IsoDate }[];
  readonly parameters: readonly ParameterValue[];
}

export const BenchmarkDefined = defineFact<Benchmark, 'benchmark'>({
  type: 'BenchmarkDefined',
  keyBy: ['benchmark'],
  describe: ({ benchmark }) => `the benchmark ${benchmark}`,
  restsOn: {
    types: INDEX_FACTS,
    holds: (facts, { families }) => families.every((family) => findFamily(facts, family) !== undefined),
  },
});

export const RESTS_ON_BENCHMARK = {
  types: [BenchmarkDefined],
  holds: (facts: Facts, key: OfBenchmark): boolean => facts.find(BenchmarkDefined, key) !== undefined,
};

export function benchmarkNames(facts: Facts): string[] {
  return facts
    .all(BenchmarkDefined)
    .map(({ data }) => data.benchmark)
    .sort(compareText);
}

export function requireBenchmark(facts: Facts, benchmark: string): Fact<Benchmark> {
  const found = facts.find(BenchmarkDefined, { benchmark });
  if (found) return found;
  const names = benchmarkNames(facts);
  const hint =
    didYouMean(benchmark, names) ||
    (names.length > 0 ? ` Choose ${listed(names, 'or')}.` : ' DefineBenchmark adds one.');
  throw new Refusal('unknown-benchmark', `There is no benchmark ${benchmark}.${hint}`, { field: 'benchmark' });
}

export class BenchmarkFields {
  @Field(text({ picker: 'benchmark', maxLength: 100 }), 'The name of the benchmark.')
  benchmark!: string;
}

export class BenchmarkFilter {
  @Optional(text({ picker: 'benchmark', maxLength: 100 }), 'Only this benchmark. By default, all.')
  benchmark?: string;
}

export function benchmarksIn(facts: Facts, { benchmark }: BenchmarkFilter): string[] {
  return benchmark === undefined ? benchmarkNames(facts) : [requireBenchmark(facts, benchmark).data.benchmark];
}

export const everyBenchmark = (facts: Facts): OfBenchmark[] =>
  benchmarkNames(facts).map((benchmark) => ({ benchmark }));
