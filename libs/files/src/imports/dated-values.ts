import { getOrCreate, type IsoDate, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { headingKey, isBlank } from '../cells/cell';
import { currencyNamed } from '../cells/money';
import { type Unit, unitStatedBy } from '../cells/numbers';
import { cellAt, type SheetRow } from '../reading/sheet';
import { findByTopic, topicOf } from '../tables/column-topics';
import { type DateReader, dates } from '../tables/date-columns';
import { findDateColumns, type HistoryColumn } from '../tables/histories';
import { ignoreFlag } from '../tables/named-columns';
import { type Reading } from './reading';

/** Matches a footnote in a column of dates: text that starts with neither a digit nor a month and its day. */
const FOOTNOTE = /^(?!\p{L}{3,9},? \d)[^\d]/u;
/** Stands for the column of dates in a file whose one day the options give. */
const NO_DATES = -1;

/** The columns of a history's dates, and their reader. */
export interface Dating {
  readonly columns: readonly number[];
  readonly dateAt: DateReader;
}

/** Takes the columns of dates. `others` are further columns of dates, which are read in the same order. */
export async function datingOf(reading: Reading, ...others: (number | undefined)[]): Promise<Dating> {
  const { table, options } = reading;
  const hasDates = table.assigned.has('date') || table.freeColumns.some((column) => topicOf(table, column) === 'date');
  if (options.date !== undefined && hasDates) reading.refuseOptions(['date'], 'a file that has dates of its own');
  const day = hasDates ? undefined : options.date;
  const columns = day === undefined ? findDateColumns(table) : [NO_DATES];
  const read = await dates(table, ...columns, ...others);
  return { columns, dateAt: (row, column) => (column === NO_DATES && day !== undefined ? day : read(row, column)) };
}

/**
 * A row's date in some histories that share their dates, or nothing where none has a value.
 * Short blocks leave rows empty, and vendors put notes between rows; neither needs a date.
 */
export function dateOfValues(
  reading: Reading,
  { dateAt }: Dating,
  row: SheetRow,
  histories: readonly HistoryColumn[],
): IsoDate | undefined {
  const dateColumn = histories[0]?.dateColumn ?? 0;
  if (histories.some(({ column }) => !isBlank(cellAt(row, column)))) return dateAt(row, dateColumn);
  const dateCell = cellAt(row, dateColumn);
  if (dateCell === '') return undefined;
  // A row that lost its delimiters has no value either, and must not pass for a holiday.
  if (!isBlank(dateCell) && !FOOTNOTE.test(String(dateCell))) dateAt(row, dateColumn);
  reading.skip(row.line, 'No value');
  return undefined;
}

/** Takes a column that gives each row's unit, if there is one. */
export function rowUnits(reading: Reading): (row: SheetRow) => Unit | undefined {
  const { table } = reading;
  for (const column of table.freeColumns) {
    const heading = table.headings[column] ?? '';
    // Central banks give a power of ten under UNIT_MULT. It is let pass where it is 0, or the rows name their own series.
    const isIdlePower =
      headingKey(heading) === 'unitmult' &&
      (table.assigned.has('name') || table.sampleOf(column).every((cell) => Number(cell) === 0));
    if (isIdlePower || /^unit.?index.?base$/i.test(heading)) table.use(column, 'checked', 'unit');
  }
  const column = findByTopic(table, 'unit');
  const units = new Map<string, Unit | 'money' | undefined>();
  return (row) => {
    const text = reading.wordAt(row, column);
    if (column === undefined || text === undefined) return undefined;
    const unit = getOrCreate(units, text, () =>
      /^pc(?:pa)?$/i.test(text) ? 'percent' : currencyNamed(text) ? 'money' : unitStatedBy(text),
    );
    if (unit !== undefined) return unit === 'money' ? undefined : unit;
    const message = `The ${table.nameOf(column)} has ${echo(text)}, which is no known unit. Name it bp, percent or fraction with --map, or give ${ignoreFlag(table, column)}.`;
    throw new Refusal('unsettled-column', message, { field: 'map' });
  };
}
