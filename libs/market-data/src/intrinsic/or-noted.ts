import { Refusal } from '@rollbook/conventions';

/** The value, or undefined and a note of why it was refused, so that one bad quote does not hide the other rows. */
export function orNoted<Value>(note: (message: string) => void, value: () => Value): Value | undefined {
  try {
    return value();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    note(error.message);
    return undefined;
  }
}
