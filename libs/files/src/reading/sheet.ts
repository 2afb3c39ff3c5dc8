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
  /** Set for a text file. */
  readonly delimiter?: string;
  readonly rows: readonly SheetRow[];
}

export const cellAt = (row: SheetRow | undefined, column: number): SheetCell => row?.cells[column] ?? '';
export const saysTotal = (cell: SheetCell | undefined): boolean => /^(?:grand )?total:?$/i.test(String(cell));
export const startsWithTotal = ({ cells }: SheetRow): boolean => saysTotal(cells.find((cell) => cell !== ''));
export const hasContent = ({ cells }: SheetRow): boolean => cells.some((cell) => cell !== '');
