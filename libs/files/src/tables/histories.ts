import { headingKey, isBlank, type SheetCell, textOf } from '../cells/cell';
import { looksLikeDate } from '../cells/dates';
import { looksLikeNumber } from '../cells/numbers';
import { cellAt, type Sheet, type SheetRow } from '../reading/sheet';
import { type Layout } from './choose-table';
import { MOST_TITLE_ROWS, Table } from './table';

const DATE_HEADINGS = [
  ...['date', 'dates', 'quotedate', 'fixingdate', 'businessdate', 'clearingdate', 'tradedate', 'closedate'],
  ...['asof', 'asofdate', 'observationdate', 'timeperiod', 'period', 'effectivedate', 'day', 'datum', 'timestamp'],
];
const CELLS_SAMPLED = 20;

/** A column of values, and the column of dates that goes with it. */
export interface History {
  readonly column: number;
  readonly dateColumn: number;
  readonly heading: string;
  /** What is written above the heading, or above the block that the column is in, nearest first. */
  readonly titles: readonly string[];
}

const isDateHeading = (cell: SheetCell): boolean => DATE_HEADINGS.includes(headingKey(cell));
/** A serial number is taken for a date only in the first column, or under a heading that says so. */
const isDate = (cell: SheetCell, column: number): boolean =>
  looksLikeDate(cell) && (column === 0 || !looksLikeNumber(cell));

function isDataRow(row: SheetRow, next: SheetRow | undefined): boolean {
  const at = row.cells.findIndex(isDate);
  if (at < 0) return false;
  const hasValue = row.cells.some((cell, column) => column !== at && looksLikeNumber(cell));
  return hasValue || (row.cells.slice(0, at).every(isBlank) && isDate(cellAt(next, at), at));
}

/** The index of the row of headings: -1 where the data starts at once, and undefined where there is no data. */
function findHeader({ rows }: Sheet): number | undefined {
  const top = rows.slice(0, MOST_TITLE_ROWS);
  const headed = top.findIndex(
    ({ cells }) => cells.some(isDateHeading) && !cells.some(isDate) && cells.filter((cell) => cell !== '').length > 1,
  );
  if (headed >= 0) return headed;
  const firstData = top.findIndex((row, at) => isDataRow(row, rows[at + 1]));
  return firstData < 0 ? undefined : firstData - 1;
}

/** Dates down one column with values beside them, once or in several blocks side by side. */
export const HISTORY_LAYOUT: Layout = {
  needs: 'a column of dates with values beside it',
  find(sheet, options) {
    const headerAt = findHeader(sheet);
    return headerAt === undefined ? undefined : new Table(sheet, headerAt, options);
  },
};

function sampleOf(table: Table, column: number): SheetCell[] {
  const sample: SheetCell[] = [];
  for (const cell of table.cellsOf(column)) {
    if (!isBlank(cell)) sample.push(cell);
    if (sample.length === CELLS_SAMPLED) break;
  }
  return sample;
}

function findDateColumns(table: Table): number[] {
  const keys = table.headings.map(headingKey);
  const best = DATE_HEADINGS.find((heading) => keys.includes(heading));
  if (best !== undefined) return keys.flatMap((key, column) => (key === best ? [column] : []));
  const dated = keys.flatMap((_, column) => (isDate(sampleOf(table, column)[0] ?? '', column) ? [column] : []));
  // A later column of dates starts a block only if it is unheaded, or follows a gap.
  return dated.filter((column, at) => at === 0 || keys[column] === '' || keys[column - 1] === '');
}

/** A title over a merged range is stored in its first cell, so an empty cell takes the one to its left. */
function titlesOver(table: Table, first: number, last: number): string[] {
  return table.titles
    .flatMap(({ cells }) => cells.slice(first, last + 1).findLast((cell) => cell !== '') ?? [])
    .map(textOf)
    .reverse();
}

export function holdsNumbers(table: Table, { column }: History): boolean {
  return sampleOf(table, column).some(looksLikeNumber);
}

export function historiesOf(table: Table): History[] {
  const dateColumns = findDateColumns(table);
  const filled = table.headings.flatMap((heading, column) =>
    heading !== '' || sampleOf(table, column).length > 0 ? [column] : [],
  );
  // Some blocks have their values first, and their dates to the right.
  const datesFollow = dateColumns.length > 1 && filled.at(-1) === dateColumns.at(-1) && filled[0] !== dateColumns[0];
  return filled.flatMap((column) => {
    const heading = table.headings[column] ?? '';
    const dateColumn = datesFollow
      ? dateColumns.find((each) => each >= column)
      : (dateColumns.findLast((each) => each <= column) ?? dateColumns[0]);
    if (dateColumn === undefined || dateColumn === column || isDateHeading(heading)) return [];
    const titles = datesFollow
      ? titlesOver(table, column, dateColumn)
      : titlesOver(table, dateColumn === dateColumns[0] ? 0 : dateColumn, column);
    const overDates = heading === '' ? [table.headings[dateColumn] ?? ''] : [];
    return [{ column, dateColumn, heading, titles: [...overDates, ...titles] }];
  });
}
