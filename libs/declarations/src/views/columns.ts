export type Cell = string | number | boolean | null;
export type Row = Readonly<Record<string, Cell>>;

/** `decimal` and `money` cells are strings of plain digits; `whole` and `position` cells are numbers. */
export type ColumnKind = 'text' | 'date' | 'instant' | 'whole' | 'position' | 'decimal' | 'money' | 'flag';

export interface Column {
  readonly kind: ColumnKind;
  readonly description: string;
}

const ofKind =
  (kind: ColumnKind) =>
  (description: string): Column => ({ kind, description });

export const column = {
  text: ofKind('text'),
  date: ofKind('date'),
  instant: ofKind('instant'),
  whole: ofKind('whole'),
  /** A position in the log, which a reader can follow to the event. */
  position: ofKind('position'),
  decimal: ofKind('decimal'),
  money: ofKind('money'),
  flag: ofKind('flag'),
};

export function isNumeric({ kind }: Column): boolean {
  return kind === 'whole' || kind === 'position' || kind === 'decimal' || kind === 'money';
}
