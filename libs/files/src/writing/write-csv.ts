import { type Cell, type Column, isNumeric, type Row } from '@rollbook/declarations';
import { stringify } from 'csv-stringify/sync';
import { Pace } from '../pace';

const STARTS_LIKE_A_FORMULA = /^[=+\-@\t\r＝＋－＠]/;
const PLAIN_NUMBER = /^-?\d+(\.\d+)?$/;
const ROWS_A_CHUNK = 500;

type Columns = Readonly<Record<string, Column>>;

export interface CsvOptions {
  /** Starts with a byte-order mark, without which Excel garbles accents. A program may take it for part of a heading. */
  readonly forExcel?: boolean;
}

/** A leading apostrophe stops a spreadsheet from running text as a formula. */
function csvCell(column: Column, cell: Cell): string {
  const text = String(cell ?? '');
  const isNumber = typeof cell === 'number' || (isNumeric(column) && PLAIN_NUMBER.test(text));
  return !isNumber && STARTS_LIKE_A_FORMULA.test(text) ? `'${text}` : text;
}

function csvLines(columns: Columns, rows: readonly Row[]): string {
  const named = Object.entries(columns);
  return stringify(rows.map((row) => named.map(([name, column]) => csvCell(column, row[name] ?? null))));
}

export function writeCsv(columns: Columns, rows: readonly Row[], { forExcel = false }: CsvOptions = {}): string {
  return stringify([Object.keys(columns)], { bom: forExcel }) + csvLines(columns, rows);
}

/** As `writeCsv`, in pieces, with pauses in which a server answers others. */
export async function* csvChunks(
  columns: Columns,
  rows: readonly Row[],
  options: CsvOptions & { readonly signal?: AbortSignal } = {},
): AsyncGenerator<string> {
  const pace = new Pace(options.signal);
  yield writeCsv(columns, [], options);
  for (let start = 0; start < rows.length; start += ROWS_A_CHUNK) {
    yield csvLines(columns, rows.slice(start, start + ROWS_A_CHUNK));
    if (pace.isDue) await pace.pause();
  }
}
