import { type IsoDate } from '@rollbook/conventions';
import { isBlank } from '../cells/cell';
import { cellAt, type SheetRow } from '../reading/sheet';
import { type History } from '../tables/histories';
import { type Reading } from './reading';

/** Starts with neither a digit nor a month and its day. */
const FOOTNOTE = /^(?!\p{L}{3,9},? \d)[^\d]/u;

/**
 * Gives a reader of a row's date in some histories that share their dates, which finds nothing where none has a value.
 * Short blocks leave rows empty, and vendors end on footnotes; neither needs a date.
 */
export function datesOfValues(reading: Reading, all: readonly History[]) {
  const dateAt = reading.table.dates(...new Set(all.map(({ dateColumn }) => dateColumn)));
  return (row: SheetRow, histories: readonly History[]): IsoDate | undefined => {
    const dateColumn = histories[0]?.dateColumn ?? 0;
    if (histories.some(({ column }) => !isBlank(cellAt(row, column)))) return dateAt(row, dateColumn);
    const dateCell = cellAt(row, dateColumn);
    if (dateCell === '') return undefined;
    // A row that lost its delimiters has no value either, and must not pass for a holiday.
    if (!isBlank(dateCell) && !FOOTNOTE.test(String(dateCell))) dateAt(row, dateColumn);
    reading.skip(row.line, 'No value');
    return undefined;
  };
}

export function columnsOf(histories: readonly History[]): number[] {
  return histories.flatMap(({ column, dateColumn }) => [column, dateColumn]);
}
