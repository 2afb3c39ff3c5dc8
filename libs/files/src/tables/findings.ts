import { getOrCreate, MOST_PROBLEMS_LISTED, type Problem, Refusal } from '@rollbook/conventions';
import { BadRows } from '../bad-rows';

const MOST_LINES_KEPT = 10;
const MOST_NAMES_KEPT = 1000;

/** A row that is refused with one of these codes is not itself at fault: an option would settle it, and its like. */
const DOUBT = /^(?:missing-option|unsettled-column|unknown-family|ambiguous-.*)$/;

export interface Skipped {
  readonly cause: string;
  count: number;
  /** The first few. */
  readonly lines: number[];
  /** What the first rows were about, each once, where the cause does not say. */
  readonly names: string[];
}

const problemsIn = ({ message, place, problems }: Refusal): readonly Problem[] =>
  problems.length > 1 && problems.every(({ line }) => line !== undefined) ? problems : [{ ...place, message }];

/** All that reading a table turned up beside its values, so that one report or one refusal can say it all. */
export class Findings {
  readonly badRows = new BadRows();
  /** What was assumed, and what the user may want to look into. */
  readonly notes = new Set<string>();
  readonly #doubts = new Map<string, Refusal>();
  readonly #skipped = new Map<string, { skipped: Skipped; names: Set<string> }>();

  get skipped(): Skipped[] {
    return [...this.#skipped.values()].map(({ skipped, names }) => ({ ...skipped, names: [...names] }));
  }

  get hasDoubts(): boolean {
    return this.#doubts.size > 0;
  }

  /** Keeps a fault of the whole file, once however many rows meet it. */
  doubt(refusal: Refusal, line?: number): void {
    if (this.#doubts.has(refusal.message) || this.#doubts.size >= MOST_PROBLEMS_LISTED) return;
    this.#doubts.set(refusal.message, line === undefined ? refusal : refusal.atLine(line));
  }

  /** Does one row's work, and keeps its refusal. */
  attempt(line: number, work: () => unknown): void {
    try {
      const cause = work();
      if (typeof cause === 'string') this.skip(line, cause);
    } catch (error) {
      if (error instanceof Refusal && DOUBT.test(error.code)) this.doubt(error, line);
      else this.badRows.add(error, line);
    }
  }

  skip(line: number, cause: string, name?: string): void {
    const { skipped, names } = getOrCreate(this.#skipped, cause, () => ({
      skipped: { cause, count: 0, lines: [], names: [] },
      names: new Set<string>(),
    }));
    skipped.count++;
    if (skipped.lines.length < MOST_LINES_KEPT && !skipped.lines.includes(line)) skipped.lines.push(line);
    if (name !== undefined && names.size < MOST_NAMES_KEPT) names.add(name);
  }

  /** The doubts and then the bad rows, as one refusal. `last` is what stopped the work, if anything did. */
  refusal(last?: Refusal): Refusal | undefined {
    const refusals = [...this.#doubts.values(), ...this.#rowRefusals(last)];
    const [first, second] = refusals;
    if (!first || !second) return first;
    const problems = refusals.flatMap(problemsIn);
    const message = [`The file has ${problems.length} things to settle:`, ...problems.map((each) => each.message)];
    return new Refusal(first.code, message.join('\n'), first.place, problems);
  }

  #rowRefusals(last: Refusal | undefined): Refusal[] {
    if (last?.code === 'bad-rows') return [last];
    try {
      this.badRows.refuseIfAny(last);
      return last ? [last] : [];
    } catch (error) {
      return [error as Refusal];
    }
  }
}
