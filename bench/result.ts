/** One line of the table: some work, measured beside its baseline. */
export interface Result {
  readonly work: string;
  readonly measured: string;
  readonly baseline: string;
  readonly comparison: string;
  readonly target: string;
  /** Undefined where the baseline could not be run. */
  readonly met: boolean | undefined;
}

/** A benchmark may use `folder` for its files. */
export type Measurement = (folder: string) => Promise<Result[]>;

export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? NaN;
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);

export async function millisecondsOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Runs two measurements turn about, so that a busy moment slows both, and gives the median of each. */
export async function sideBySide(
  rounds: number,
  first: (round: number) => Promise<number>,
  second: (round: number) => Promise<number>,
): Promise<[number, number]> {
  const [firsts, seconds]: [number[], number[]] = [[], []];
  for (let round = 0; round < rounds; round++) {
    firsts.push(await first(round));
    seconds.push(await second(round));
  }
  return [median(firsts), median(seconds)];
}

export const figure = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
