import { counted, type Problem, Refusal } from '@rollbook/conventions';
import { MOST_PROBLEMS_LISTED } from './limits';

/** Gathers what is wrong with a file's rows, so that they can all be mended in one go. */
export class BadRows {
  readonly #listed: Refusal[] = [];
  #count = 0;

  get count(): number {
    return this.#count;
  }

  add(line: number, refusal: Refusal): void {
    this.#count++;
    if (this.#listed.length < MOST_PROBLEMS_LISTED) this.#listed.push(refusal.atLine(line));
  }

  /** Does one row's work. A refusal is kept, and gives undefined. */
  attempt<Result>(line: number, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.add(line, error);
      return undefined;
    }
  }

  refuseIfAny(): void {
    const refusals = this.#listed.toSorted((a, b) => (a.place.line ?? 0) - (b.place.line ?? 0));
    const [first] = refusals;
    if (!first) return;
    if (this.#count === 1) throw first;
    const problems = refusals.map(({ message, place }): Problem => ({ ...place, message }));
    const unlisted = this.#count - problems.length;
    const lines = [
      `The file has ${counted(this.#count, 'bad row')}.`,
      ...problems.map(({ message }) => message),
      ...(unlisted > 0 ? [`And ${unlisted} more.`] : []),
    ];
    throw new Refusal('bad-rows', lines.join('\n'), first.place, problems);
  }
}
