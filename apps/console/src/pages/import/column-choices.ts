/** What the user has said that a column is. */
export interface ColumnChoice {
  /** A field of the kind of file, or UNREAD. */
  readonly field?: string;
  readonly unit?: string;
}

/** By the column's letter, which tells two of one heading apart. */
export type ColumnChoices = Readonly<Record<string, ColumnChoice>>;

export const UNREAD = '(unread)';

/** A field is read from one column, so choosing it for this one takes it from any other. */
export function withChoice(choices: ColumnChoices, letter: string, choice: ColumnChoice): ColumnChoices {
  const isTaken = ({ field }: ColumnChoice): boolean => field !== UNREAD && field === choice.field;
  const others = Object.entries(choices).map(([each, was]) => [each, isTaken(was) ? { unit: was.unit } : was] as const);
  return { ...Object.fromEntries(others), [letter]: { ...choices[letter], ...choice } };
}

/** The import options that say the same. */
export function optionsOf(choices: ColumnChoices): Record<string, object> {
  const all = Object.entries(choices);
  const read = all.filter(([, { field }]) => field !== UNREAD);
  const options = {
    columns: Object.fromEntries(read.flatMap(([letter, { field }]) => (field ? [[field, letter]] : []))),
    units: Object.fromEntries(read.flatMap(([letter, { unit }]) => (unit ? [[letter, unit]] : []))),
    ignore: all.filter(([, { field }]) => field === UNREAD).map(([letter]) => letter),
  };
  return Object.fromEntries(Object.entries(options).filter(([, given]) => Object.keys(given).length > 0));
}
