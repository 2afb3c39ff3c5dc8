import { counted, Refusal } from '@rollbook/conventions';
import { MOST_PROBLEMS_LISTED } from './submission';

/** Gathers the refusals of a batch's lines, so that they can all be mended in one go. */
export class Faults {
  readonly #refusals: Refusal[] = [];

  /** Throws at once what is not a refusal, and everything so far once the list is full. */
  add(error: unknown, line: number | undefined): void {
    if (!(error instanceof Refusal)) throw error;
    this.#refusals.push(line === undefined ? error : error.atLine(line));
    if (this.#refusals.length >= MOST_PROBLEMS_LISTED) this.throwIfAny();
  }

  throwIfAny(): void {
    const [first, second] = this.#refusals;
    if (!first) return;
    if (!second) throw first;
    const { length } = this.#refusals;
    const heading = `${length >= MOST_PROBLEMS_LISTED ? 'At least ' : ''}${counted(length, 'command')} were refused:`;
    const problems = this.#refusals.map(({ message, place }) => ({ ...place, message }));
    throw new Refusal(
      first.code,
      [heading, ...problems.map(({ message }) => message)].join('\n'),
      first.place,
      problems,
    );
  }
}
