import { LineRefusals, Refusal } from '@rollbook/conventions';

/** What is wrong with a file's rows. */
export class BadRows extends LineRefusals {
  constructor() {
    super((howMany) => `The file has ${howMany} bad rows:`, 'bad-rows');
  }

  /** Does one row's work, and keeps its refusal. Once the list is full, it refuses the file without reading on. */
  attempt(line: number, work: () => unknown): void {
    try {
      work();
    } catch (error) {
      // An option that is missing is missing for every row.
      if (error instanceof Refusal && error.code === 'missing-option') throw error.atLine(line);
      this.add(error, line);
    }
  }

  /** The results for the rows that are not refused. */
  map<Row extends { readonly line: number }, Result>(rows: readonly Row[], work: (row: Row) => Result): Result[] {
    const results: Result[] = [];
    for (const row of rows) this.attempt(row.line, () => results.push(work(row)));
    return results;
  }
}
