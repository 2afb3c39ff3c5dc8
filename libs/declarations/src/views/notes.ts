import { Refusal } from '@rollbook/conventions';

/** Tells a reader something beside the rows. */
export type Note = (message: string) => void;

/** Many rows may lack the same input, which the reader needs to hear once. */
export function onceEach(note: Note): Note {
  const said = new Set<string>();
  return (message) => {
    if (!said.has(message)) note(message);
    said.add(message);
  };
}

/** A figure that lacks an input is left blank with a note, so that it does not hide the other rows. */
export function unlessRefused<Value>(note: Note, compute: () => Value): Value | undefined {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    note(error.message);
    return undefined;
  }
}
