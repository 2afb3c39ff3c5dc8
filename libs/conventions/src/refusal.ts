/** Where in the user's input a refusal applies. */
export interface RefusalPlace {
  /** The command field, view key or flag at fault. */
  readonly field?: string;
  /** The line of the file, or the place in the batch, counted from 1. */
  readonly line?: number;
}

export interface Problem extends RefusalPlace {
  readonly message: string;
}

/**
 * An expected "no": bad input or a broken business rule. The message names what is at fault and
 * how to mend it, and the code is stable. Anything else that is thrown is a defect.
 */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly code: string,
    message: string,
    readonly place: RefusalPlace = {},
    /** Each fault, where several were found at once. */
    readonly problems: readonly Problem[] = [],
  ) {
    super(message);
  }

  atLine(line: number): Refusal {
    const problems = this.problems.map((problem) => ({ ...problem, line }));
    return new Refusal(this.code, `Line ${line}: ${this.message}`, { ...this.place, line }, problems);
  }
}
