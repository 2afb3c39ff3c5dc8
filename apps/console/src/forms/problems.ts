import { type Problem, RollbookError } from '@rollbook/client';

export function problemsOf(error: Error | null): readonly Problem[] {
  if (!error) return [];
  if (!(error instanceof RollbookError)) return [{ message: error.message }];
  return error.problems.length > 0 ? error.problems : [error];
}

/** The message about the named field. With no name, the message that is about no field. */
export const faultOf = (error: Error | null, name?: string): string | undefined =>
  problemsOf(error).find(({ field }) => field === name)?.message;

/** After such an error, a write may or may not have been recorded. */
export const isUnanswered = (error: Error | null): boolean => error instanceof RollbookError && error.isTemporary;
