import { isBlank, type SheetCell } from '../cells/cell';
import {
  ambiguousNumbers,
  type DecimalMark,
  type Figure,
  looksLikeNumber,
  parseFigure,
  weighMarks,
} from '../cells/numbers';
import { cellAt, type SheetRow, spreadOver } from '../reading/sheet';
import { unreadable } from './named-columns';
import { type Table } from './table';

const CELLS_WEIGHED = 2000;

/** An even spread of the cells that hold anything, however few they are among the rows. */
export function filledCells(table: Table, column: number): readonly SheetCell[] {
  const cellsOf = (rows: readonly SheetRow[]): SheetCell[] =>
    rows.map((row) => cellAt(row, column)).filter((cell) => cell !== '');
  const sampled = cellsOf(table.sampleRows);
  return sampled.length * 10 > table.sampleRows.length ? sampled : spreadOver(cellsOf(table.rows), CELLS_WEIGHED);
}

function markOfFile(table: Table): DecimalMark | undefined {
  const rows = spreadOver(table.sampleRows, Math.max(2, Math.floor(CELLS_WEIGHED / table.width)));
  return weighMarks(rows.flatMap(({ cells }) => cells)).mark;
}

/** From the column's own cells, else from the rest of the file, else from the size that would make sense. */
export function markOf(table: Table, column: number, most: number | undefined): DecimalMark {
  if (table.options.decimal) return table.options.decimal;
  const cells = filledCells(table, column);
  const { mark, doubtful } = weighMarks(cells);
  if (mark !== undefined) return mark;
  if (doubtful === undefined) return (table.rows.length > cells.length ? markOfFile(table) : undefined) ?? 'point';
  // A program that parts cells with commas does not write decimal commas.
  const byDelimiter = table.sheet.delimiter === ',' && doubtful.includes('.') ? 'point' : undefined;
  const settled = markOfFile(table) ?? weighMarks(cells, most).mark ?? byDelimiter;
  if (settled === undefined) table.findings.doubt(ambiguousNumbers(table.nameOf(column), doubtful));
  return settled ?? 'point';
}

/**
 * Settles a column's decimal mark, and gives a reader of its cells, which finds nothing in a blank.
 * `most` is the largest figure that would make sense: it tells a rate of 1,933 from a notional.
 */
export function figures(table: Table, column: number, most?: number): (row: SheetRow) => Figure | undefined {
  const mark = markOf(table, column, most);
  return (row) => {
    const cell = cellAt(row, column);
    const figure = parseFigure(cell, mark);
    if (figure || isBlank(cell)) return figure;
    const expected = looksLikeNumber(cell) ? `a number with a decimal ${mark} like the rest` : 'a number';
    throw unreadable(table, column, 'bad-number', expected, cell);
  };
}

/** A sample of a column's figures, without the cells that are none. */
export function sampleFigures(table: Table, column: number, most?: number): Figure[] {
  const mark = markOf(table, column, most);
  return filledCells(table, column).flatMap((cell) => parseFigure(cell, mark) ?? []);
}

/** How large some numbers are, whatever their signs. Zeros say nothing of a unit, and are left out. */
export function sizesOf(values: readonly number[]): { typical: number; largest: number } | undefined {
  const sizes = Float64Array.from(values, Math.abs)
    .filter((size) => size > 0)
    .sort();
  const [typical, largest] = [sizes[Math.floor(sizes.length / 2)], sizes.at(-1)];
  return typical === undefined || largest === undefined ? undefined : { typical, largest };
}
