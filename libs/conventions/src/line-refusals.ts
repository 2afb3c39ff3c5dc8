import { type Problem, Refusal } from './refusal';

export const MOST_PROBLEMS_LISTED = 50;

/** One for each line that a refusal names. */
function problemsOf({ message, place, problems }: Refusal): readonly Problem[] {
  return new Set(problems.map(({ line }) => line)).size > 1 ? problems : [{ ...place, message }];
}

/** Gathers the refusals of a file's or a batch's lines, so that they can all be mended in one go. */
export class LineRefusals {
  readonly #refusals: Refusal[] = [];

  constructor(
    /** The first line of a refusal that lists several, given how many: "3", or "at least 50". */
    private readonly heading: (howMany: string) => string,
    /** The code of such a refusal. By default, that of the first line's. */
    private readonly code?: string,
  ) {}

  get count(): number {
    return this.#refusals.length;
  }

  /** Throws at once what is not a refusal, and everything so far once the list is full. */
  add(error: unknown, line: number | undefined): void {
    if (!(error instanceof Refusal)) throw error;
    this.#refusals.push(line === undefined ? error : error.atLine(line));
    if (this.count >= MOST_PROBLEMS_LISTED) this.refuseIfAny();
  }

  /** Lists the lines in order, with any more that another refusal names. */
  refuseIfAny(others?: Refusal): void {
    const [first, second] = this.#refusals;
    if (!first) return;
    if (!second && !others) throw first;
    const problems = [...this.#refusals, ...(others ? [others] : [])]
      .flatMap(problemsOf)
      .sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
      .slice(0, MOST_PROBLEMS_LISTED);
    const heading = this.heading(`${problems.length === MOST_PROBLEMS_LISTED ? 'at least ' : ''}${problems.length}`);
    const { field, line } = problems[0] ?? first.place;
    const message = [heading, ...problems.map((problem) => problem.message)].join('\n');
    throw new Refusal(this.code ?? first.code, message, { field, line }, problems);
  }
}
