import { type Cell, type Column, isNumeric, type Row } from '@rollbook/declarations';
import { stringify } from 'csv-stringify/sync';

const STARTS_LIKE_A_FORMULA = /^[=+\-@\t\r＝＋－＠]/;
const PLAIN_NUMBER = /^-?\d+(\.\d+)?$/;

/** A leading apostrophe stops a spreadsheet from running text as a formula. */
function csvCell(column: Column, cell: Cell): string {
  const text = String(cell ?? '');
  const isNumber = typeof cell === 'number' || (isNumeric(column) && PLAIN_NUMBER.test(text));
  return !isNumber && STARTS_LIKE_A_FORMULA.test(text) ? `'${text}` : text;
}

export function writeCsv(columns: Readonly<Record<string, Column>>, rows: readonly Row[]): string {
  const named = Object.entries(columns);
  const records = rows.map((row) => named.map(([name, column]) => csvCell(column, row[name] ?? null)));
  return stringify([Object.keys(columns), ...records]);
}
