import { headingKey, isBlank, type SheetCell, textOf } from '../cells/cell';
import { isDateInColumn, looksLikeDate } from '../cells/dates';
import { looksLikeNumber } from '../cells/numbers';
import { cellAt, type SheetRow } from '../reading/sheet';
import { type Layout } from './choose-table';
import { type Header, holdsValues, isUnitsRow, MOST_TITLE_ROWS } from './table-parts';

/** The headings that a column of dates may have, with the most reliable first. */
export const DATE_HEADINGS = [
  ...['date', 'dates', 'quotedate', 'fixingdate', 'businessdate', 'clearingdate', 'tradedate', 'closedate'],
  ...['asof', 'asofdate', 'observationdate', 'timeperiod', 'period', 'effectivedate', 'day', 'datum'],
  ...['referencedate', 'valuationdate', 'ratedate', 'pricedate', 'curvedate', 'cobdate', 'valuedate', 'timestamp'],
];
/** A second row of headings, a row of units and a row with no values may come before the first date. */
const MOST_ROWS_TO_DATA = 4;

export const isDateHeading = (cell: SheetCell): boolean => DATE_HEADINGS.includes(headingKey(cell));

function isDataRow(row: SheetRow, next: SheetRow | undefined): boolean {
  const at = row.cells.findIndex(isDateInColumn);
  if (at < 0) return false;
  const hasValue = row.cells.some((cell, column) => column !== at && looksLikeNumber(cell));
  return hasValue || (row.cells.slice(0, at).every(isBlank) && isDateInColumn(cellAt(next, at), at));
}

/** The index of the row of headings: -1 where the data starts at once, and undefined where there is no data. */
function findHeadings(rows: readonly SheetRow[], isDateName: (cell: SheetCell) => boolean): number | undefined {
  const top = rows.slice(0, MOST_TITLE_ROWS);
  const dateColumns = top.map(({ cells }) =>
    // A setting such as "Date, 2024-03-20" heads nothing.
    cells.filter((cell) => cell !== '').length < 2
      ? []
      : cells.flatMap((cell, at) => (isDateName(cell) && !isDateInColumn(cells[at + 1] ?? '', at + 1) ? at : [])),
  );
  const headsDates = (columns: readonly number[], at: number): boolean => {
    const below = rows.slice(at + 1, at + 1 + MOST_ROWS_TO_DATA);
    const data = below.findIndex((row) => columns.some((column) => looksLikeDate(cellAt(row, column))));
    return data >= 0 && dateColumns.slice(at + 1, at + 1 + data).every(({ length }) => length === 0);
  };
  const headed = dateColumns.findIndex(headsDates);
  if (headed >= 0) return headed;
  const firstData = top.findIndex((row, at) => isDataRow(row, rows[at + 1]));
  const lastHeaded = dateColumns.findLastIndex(({ length }, at) => length > 0 && (firstData < 0 || at < firstData));
  if (lastHeaded >= 0 && headingKey(top[lastHeaded]?.cells[0] ?? '') !== 'period') return lastHeaded;
  const above = rows[firstData - 1];
  return firstData < 0 ? undefined : firstData - (firstData > 1 && above && isUnitsRow(above) ? 2 : 1);
}

/** Under a second row of headings, the first serves as the nearest title. */
function withSecondRow(rows: readonly SheetRow[], at: number): Header {
  const [upper, lower] = [rows[at], rows[at + 1]];
  if (!upper || !lower || holdsValues(lower) || isUnitsRow(lower)) return { at };
  const isUnderDate = (cell: SheetCell, column: number): boolean => cell !== '' && isDateHeading(cellAt(upper, column));
  if (lower.cells.some((cell, column) => isUnderDate(cell, column) && !isDateHeading(cell))) return { at };
  const width = Math.max(upper.cells.length, lower.cells.length);
  const headings = Array.from({ length: width }, (_, column) => textOf(cellAt(lower, column) || cellAt(upper, column)));
  return { at: at + 1, headings, keepsUpperRow: true };
}

/** Dates down one column with values beside them, once or in several blocks side by side. */
export function historyLayout(fields: readonly string[], { takesDate = false } = {}): Layout {
  return {
    needs: `a column of dates with values beside it${takesDate ? ', or --date if it is of one day' : ''}`,
    fields: [...new Set(['date', ...fields])],
    find({ rows }, options, fixedAt) {
      const { columns } = options;
      const named = headingKey(columns?.date ?? 'date');
      const at = fixedAt ?? findHeadings(rows, (cell) => isDateHeading(cell) || headingKey(cell) === named);
      // A file of one day may leave its date to the options.
      const isOfOneDay = 'date' in options && options.date !== undefined;
      const above = isOfOneDay ? rows.slice(0, MOST_TITLE_ROWS).findIndex(holdsValues) - 1 : -1;
      return at === undefined ? (above < 0 ? undefined : { at: above }) : withSecondRow(rows, at);
    },
  };
}
