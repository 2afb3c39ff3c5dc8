import type { RefusalCode } from './declared';
import type { FileSummary, Problem, ProblemDetails } from './wire';

/** A refusal by the server, or, with status 0 and the code `unreachable`, no answer at all. */
export class RollbookError extends Error {
  override readonly name = 'RollbookError';
  readonly status: number;
  /** A newer server may give a code that this client does not list. */
  readonly code: RefusalCode | (string & NonNullable<unknown>);
  readonly field: string | undefined;
  readonly line: number | undefined;
  readonly problems: readonly Problem[];
  /** For a refused file whose table was found: what each column was read as. */
  readonly file?: FileSummary;

  constructor(problem: Pick<ProblemDetails, 'status' | 'code' | 'detail'> & Partial<ProblemDetails>) {
    super(problem.detail);
    this.status = problem.status;
    this.code = problem.code;
    this.field = problem.field;
    this.line = problem.line;
    this.problems = problem.problems ?? [];
    this.file = problem.file;
  }

  /** As comparing `code`, but a misspelt code fails to compile. */
  is(...codes: RefusalCode[]): boolean {
    return codes.some((code) => code === this.code);
  }

  /** True where the same request may well succeed later. */
  get isTemporary(): boolean {
    return this.status === 0 || this.status === 408 || this.status === 429 || this.status >= 500;
  }
}

export function unreachable(url: string, error: unknown): RollbookError {
  const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  const why = cause instanceof Error && cause.message !== '' ? ` (${cause.message})` : '';
  const detail = `No whole answer came from ${url || 'the server'}${why}. Check the address, and that the server is running.`;
  return new RollbookError({ status: 0, code: 'unreachable', detail });
}

export function unexpectedAnswer({ status, url }: Response): RollbookError {
  const detail = `The answer from ${url} (status ${status}) is not Rollbook's. Check the address, and any proxy.`;
  return new RollbookError({ status, code: 'unexpected-answer', detail });
}
