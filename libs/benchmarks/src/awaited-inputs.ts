import { type IsoDate } from '@rollbook/conventions';
import { type Facts, type Remedy } from '@rollbook/declarations';
import { MissingInput } from '@rollbook/market-data';
import { historyThrough } from './calculation/history';
import { benchmarkNames } from './definition/benchmark';

/** For each benchmark, every input that its next level waits for, where that level is due by `asOf`. */
export function inputsAwaitedByBenchmarks(facts: Facts, asOf: IsoDate): (readonly [benchmark: string, Remedy])[] {
  return benchmarkNames(facts).flatMap((benchmark) => {
    const refusal = historyThrough(facts, benchmark, asOf).stop?.refusal;
    return refusal instanceof MissingInput ? refusal.remedies.map((remedy) => [benchmark, remedy] as const) : [];
  });
}
