import { type SheetCell } from '../cells/cell';

export interface SheetRow {
  /** The line of a text file on which the row starts, or its row number in a workbook. */
  readonly line: number;
  readonly cells: readonly SheetCell[];
}

/** The rows of a text file, or of one sheet of a workbook, less those that are empty. */
export interface Sheet {
  /** Set for a workbook's sheet. */
  readonly name?: string;
  /** The name of its file within a zip archive. */
  readonly packedAs?: string;
  /** Set for delimited text. */
  readonly delimiter?: string;
  readonly rows: readonly SheetRow[];
}

export const cellAt = (row: SheetRow | undefined, column: number): SheetCell => row?.cells[column] ?? '';
export const hasContent = ({ cells }: SheetRow): boolean => cells.some((cell) => cell !== '');

export function columnLetters(column: number): string {
  return (column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** At most so many items, spread evenly from the first to the last. */
export function spreadOver<Item>(items: readonly Item[], most: number): readonly Item[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, at) => items[Math.round((at * (items.length - 1)) / (most - 1))] as Item);
}
