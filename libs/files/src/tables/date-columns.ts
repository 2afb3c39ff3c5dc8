import { getOrCreate, type IsoDate, isIsoDate, Refusal } from '@rollbook/conventions';
import { isBlank, type SheetCell } from '../cells/cell';
import { halfConvertedDate, settleDateOrder, withDayAndMonthSwapped } from '../cells/date-order';
import { type DateOrder, looksLikeDate, parseDate } from '../cells/dates';
import { cellAt, type SheetRow, spreadOver } from '../reading/sheet';
import { unreadable } from './named-columns';
import { type Table } from './table';

/** So many different dates settle an order, if anything can. */
const DATES_WEIGHED = 1500;

export type DateReader = (row: SheetRow, column: number) => IsoDate;

async function distinctCells(table: Table, column: number): Promise<readonly SheetCell[]> {
  const cells = new Set<SheetCell>();
  await table.pace.each(table.rows, (row) => cells.add(cellAt(row, column)));
  return spreadOver([...cells], DATES_WEIGHED);
}

/** Whether the column's date cells have day and month swapped. They are swapped back only on the user's word. */
function isHalfConverted(table: Table, column: number, cells: readonly SheetCell[], order?: DateOrder): boolean {
  const date = halfConvertedDate(cells, order);
  if (date === undefined) return false;
  const found = `The ${table.nameOf(column)} has days above the 12th as text and the rest as date cells, as when a spreadsheet has swapped day and month`;
  const example = `${date} as ${withDayAndMonthSwapped(date)}`;
  if (table.options.dateOrder !== undefined) {
    table.findings.notes.add(`${found}. They are swapped back: ${example}.`);
  } else {
    const message = `${found}. Give --date-order ${order ?? ''} to read ${example}.`;
    table.findings.doubt(new Refusal('ambiguous-dates', message, { field: 'dateOrder' }));
  }
  return true;
}

/** Settles the order of day and month from all these columns together, and gives a reader of their cells. */
export async function dates(table: Table, ...given: (number | undefined)[]): Promise<DateReader> {
  const cellsByColumn = new Map<number, readonly SheetCell[]>();
  for (const column of given) if (column !== undefined) cellsByColumn.set(column, await distinctCells(table, column));
  const all = spreadOver([...new Set([...cellsByColumn.values()].flat())], DATES_WEIGHED);
  const { order, doubt } = table.options.dateOrder
    ? { order: table.options.dateOrder, doubt: undefined }
    : settleDateOrder(all, table.nameOf([...cellsByColumn.keys()][0] ?? 0));
  if (doubt) table.findings.doubt(doubt);
  const swapped = [...cellsByColumn].flatMap(([at, cells]) => (isHalfConverted(table, at, cells, order) ? at : []));
  const parsed = new Map<SheetCell, IsoDate | undefined>();
  return (row, column) => {
    const cell = cellAt(row, column);
    const date = getOrCreate(parsed, cell, () => parseDate(cell, order));
    if (date !== undefined) return swapped.includes(column) && isIsoDate(cell) ? withDayAndMonthSwapped(date) : date;
    const expected = order && looksLikeDate(cell) ? `a ${order} date like the rest` : 'a date';
    throw unreadable(table, column, 'bad-date', expected, cell);
  };
}

/** Nothing for a blank cell, or a column that the table lacks. */
export function dateIfAny(dateAt: DateReader, row: SheetRow, column: number | undefined): IsoDate | undefined {
  return column === undefined || isBlank(cellAt(row, column)) ? undefined : dateAt(row, column);
}
