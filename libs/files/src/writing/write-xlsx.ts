import { isIsoDate, Refusal } from '@rollbook/conventions';
import { type Cell, type Column, isNumeric, type Row } from '@rollbook/declarations';

const MOST_SHEET_ROWS = 1_048_575;
const LONGEST_SHEET_NAME = 31;
const ROWS_MEASURED = 200;
const WIDEST_COLUMN = 60;

/** Every cell states its type, so that text is never taken for a formula. */
function sheetCell(column: Column, cell: Cell) {
  if (cell === null) return null;
  if (typeof cell === 'boolean') return { type: Boolean, value: cell };
  if (column.kind === 'date' && isIsoDate(cell)) return { type: Date, value: new Date(cell), format: 'yyyy-mm-dd' };
  if (isNumeric(column) && cell !== '' && Number.isFinite(Number(cell))) {
    return { type: Number, value: Number(cell), ...(column.kind === 'money' && { format: '#,##0.00' }) };
  }
  return { type: String, value: String(cell) };
}

function widthOf(name: string, rows: readonly Row[]): number {
  const lengths = rows.slice(0, ROWS_MEASURED).map((row) => String(row[name] ?? '').length);
  return Math.min(Math.max(name.length, ...lengths) + 5, WIDEST_COLUMN);
}

export async function writeXlsx(
  sheetName: string,
  columns: Readonly<Record<string, Column>>,
  rows: readonly Row[],
): Promise<Buffer> {
  if (rows.length > MOST_SHEET_ROWS) {
    throw new Refusal('too-many-rows', `A sheet holds ${MOST_SHEET_ROWS} rows, not ${rows.length}. Ask for CSV.`);
  }
  const { default: writeWorkbook } = await import('write-excel-file/node');
  const named = Object.entries(columns);
  const header = named.map(([name]) => ({ type: String, value: name, fontWeight: 'bold' as const }));
  const body = rows.map((row) => named.map(([name, column]) => sheetCell(column, row[name] ?? null)));
  return writeWorkbook([header, ...body], {
    sheet: sheetName.replace(/[[\]/\\:*?']/g, ' ').slice(0, LONGEST_SHEET_NAME),
    columns: named.map(([name]) => ({ width: widthOf(name, rows) })),
    stickyRowsCount: 1,
  }).toBuffer();
}
