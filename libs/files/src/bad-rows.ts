import { counted, type Problem, Refusal } from '@rollbook/conventions';
import { MOST_PROBLEMS_LISTED } from './limits';

/** One for each line that a refusal names. */
function problemsOf({ message, place, problems }: Refusal): readonly Problem[] {
  return new Set(problems.map(({ line }) => line)).size > 1 ? problems : [{ ...place, message }];
}

/** Gathers what is wrong with a file's rows, so that they can all be mended in one go. */
export class BadRows {
  readonly #refusals: Refusal[] = [];

  get count(): number {
    return this.#refusals.length;
  }

  /** Does one row's work, and keeps its refusal. Once the list is full, it refuses the file without reading on. */
  attempt(line: number, work: () => unknown): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // An option that is missing is missing for every row.
      if (error.code === 'missing-option') throw error.atLine(line);
      if (this.#refusals.push(error.atLine(line)) === MOST_PROBLEMS_LISTED) this.refuseIfAny();
    }
  }

  /** The results for the rows that are not refused. */
  map<Row extends { readonly line: number }, Result>(rows: readonly Row[], work: (row: Row) => Result): Result[] {
    const results: Result[] = [];
    for (const row of rows) this.attempt(row.line, () => results.push(work(row)));
    return results;
  }

  /** Lists the bad rows in order, with any more that another refusal names. */
  refuseIfAny(others?: Refusal): void {
    const [first, second] = this.#refusals;
    if (!first) return;
    if (!second && !others) throw first;
    const problems = [...this.#refusals, ...(others ? [others] : [])]
      .flatMap(problemsOf)
      .sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
      .slice(0, MOST_PROBLEMS_LISTED);
    const heading = `The file has ${problems.length === MOST_PROBLEMS_LISTED ? 'at least ' : ''}${counted(problems.length, 'bad row')}:`;
    const message = [heading, ...problems.map((problem) => problem.message)].join('\n');
    throw new Refusal('bad-rows', message, { line: problems[0]?.line }, problems);
  }
}
