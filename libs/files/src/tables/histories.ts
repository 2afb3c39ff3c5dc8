import { headingKey, type SheetCell, textOf } from '../cells/cell';
import { isDateInColumn, isPlainlyDate, looksLikeDate } from '../cells/dates';
import { looksLikeNumber } from '../cells/numbers';
import { cellAt, type SheetRow } from '../reading/sheet';
import { missingColumn } from './named-columns';
import { isDateHeading, DATE_HEADINGS } from './history-layout';
import { type Table } from './table';

/** A column of values, and the column of dates that goes with it. */
export interface HistoryColumn {
  readonly column: number;
  readonly dateColumn: number;
  readonly heading: string;
  /** What is written above the heading, or above the block that the column is in, nearest first. */
  readonly titles: readonly string[];
}

/** Takes the column of dates, or one for each of several blocks side by side. */
export function findDateColumns(table: Table): number[] {
  const named = table.assigned.get('date');
  if (named !== undefined) return [named];
  const keyOf = (column: number): string => headingKey(table.headings[column] ?? '');
  const holdsDates = (column: number): boolean => isDateInColumn(table.sampleOf(column)[0] ?? '', column);
  // Day and Period may as well head a weekday or a term.
  const free = table.freeColumns.filter(
    (at) => !['day', 'period'].includes(keyOf(at)) || table.sampleOf(at).some(looksLikeDate),
  );
  const best = DATE_HEADINGS.find((heading) => free.some((column) => keyOf(column) === heading));
  const dated = free.filter(best === undefined ? holdsDates : (column) => keyOf(column) === best);
  // A later column of dates starts a block only if it is headed like the first, is unheaded, or follows a gap.
  const columns = dated.filter(
    (column, at) => at === 0 || [keyOf(dated[0] ?? 0), ''].includes(keyOf(column)) || keyOf(column - 1) === '',
  );
  for (const column of columns) table.use(column, 'read', 'date');
  table.assigned.set('date', columns[0] ?? missingColumn(table, 'date', ['date']));
  return columns;
}

/** A title over a merged range is stored in its first cell, so an empty cell takes the one to its left. */
function titlesOver(table: Table, first: number, last: number): string[] {
  return table.titles
    .flatMap(({ cells }: SheetRow) => cells.slice(first, last + 1).findLast((cell) => cell !== '') ?? [])
    .map(textOf)
    .reverse();
}

export function holdsNumbers(table: Table, { column, dateColumn }: HistoryColumn): boolean {
  const isACopy = (cell: SheetCell): boolean => cell === cellAt(table.rows[0], dateColumn);
  return table.sampleOf(column).some(looksLikeNumber) && !isACopy(cellAt(table.rows[0], column));
}

/** The columns that may hold values: those still free, and those that the option `columns` gives to these fields. */
export function historiesOf(
  table: Table,
  dateColumns: readonly number[],
  fields: readonly string[] = [],
): HistoryColumn[] {
  const given = fields.flatMap((field) => table.assigned.get(field) ?? []);
  const isFilled = (column: number): boolean =>
    (table.headings[column] ?? '') !== '' || table.sampleOf(column).length > 0;
  const filled = [...table.freeColumns, ...given, ...dateColumns].filter(isFilled).sort((a, b) => a - b);
  // Some blocks have their values first, and their dates to the right.
  const datesFollow = dateColumns.length > 1 && filled.at(-1) === dateColumns.at(-1) && filled[0] !== dateColumns[0];
  return filled.flatMap((column) => {
    const heading = table.headings[column] ?? '';
    const dateColumn = datesFollow
      ? dateColumns.find((each) => each >= column)
      : (dateColumns.findLast((each) => each <= column) ?? dateColumns[0]);
    const first = table.sampleOf(column)[0] ?? '';
    const holdsDates = isDateHeading(heading) || isPlainlyDate(first);
    if (dateColumn === undefined || dateColumn === column || (holdsDates && !given.includes(column))) return [];
    const titles = datesFollow
      ? titlesOver(table, column, dateColumn)
      : titlesOver(table, dateColumn === dateColumns[0] ? 0 : dateColumn, column);
    const overDates = heading === '' ? [table.headings[dateColumn] ?? ''] : [];
    return [{ column, dateColumn, heading, titles: [...overDates, ...titles] }];
  });
}
