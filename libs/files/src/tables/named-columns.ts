import { listed, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { headingKey, isBlank, type SheetCell, textOf } from '../cells/cell';
import { CURRENCY_PATTERN } from '../cells/money';
import { cellAt, columnLetters, type SheetRow } from '../reading/sheet';
import { headingsListed } from './column-uses';
import { type Table } from './table';

/** For each field, the headings that mean it, best first. */
export type Headings<Name extends string> = Readonly<Record<Name, readonly string[]>>;
export type Columns<Name extends string> = Readonly<Partial<Record<Name, number>>>;

/** Stands for a column that is missing. Every cell of it is empty. */
const NO_COLUMN = -1;
const MONEY_WORD = `(?:${CURRENCY_PATTERN}|in|m|mm|mn|mio|mln|bn|k|'?000'?s?|millions?|thousands?|billions?)`;
const MONEY_UNIT = new RegExp(`(?<=\\w)(?:[\\s_,([]+${MONEY_WORD}{1,2}[)\\]]?){1,4}$`, 'i');

/** A heading matches with or without a unit after it. */
export function bareHeading(heading: string): string {
  const key = headingKey(heading.slice(0, 200).replace(MONEY_UNIT, ''));
  return key.replace(/(?<=.)(?:in)?(?:bps?|basispoints|pct(?:ofpar)?|fraction|decimal)$/, '');
}

/** The columns, among those still free, under the best of a field's headings that the table has. */
export function columnsHeaded(table: Table, names: readonly string[]): number[] {
  const free = table.freeColumns.map((column) => ({ column, key: bareHeading(table.headings[column] ?? '') }));
  const best = names.map(bareHeading).find((name) => free.some(({ key }) => key === name));
  return free.filter(({ key }) => key === best).map(({ column }) => column);
}

/** Whether `findColumns` would find a column for the field. */
export function hasColumn<Name extends string>(table: Table, headings: Headings<Name>, field: NoInfer<Name>): boolean {
  return table.assigned.has(field) || columnsHeaded(table, headings[field]).length > 0;
}

export function isCopyOf(table: Table, column: number, other: number): boolean {
  return table.rows.every((row) => cellAt(row, column) === cellAt(row, other));
}

/**
 * Takes a column for each field that has one: that which the option `columns` names, else a free one with a known heading.
 * A field that two columns claim is in doubt, unless they agree.
 */
export function findColumns<Name extends string>(table: Table, headings: Headings<Name>): Columns<Name> {
  for (const [field, names] of Object.entries<readonly string[]>(headings)) {
    const [column, ...twins] = table.assigned.has(field) ? [] : columnsHeaded(table, names);
    if (column === undefined) continue;
    table.take(column, field);
    for (const twin of twins) {
      const agrees = isCopyOf(table, twin, column);
      table.use(twin, agrees ? 'checked' : 'unsettled', field);
      if (agrees) continue;
      const [first, second] = [columnLetters(column), columnLetters(twin)];
      const message = `The ${table.nameOf(twin)} is there twice, in columns ${first} and ${second}. Leave one with --ignore ${first} or --ignore ${second}.`;
      table.findings.doubt(new Refusal('repeated-column', message, { field: 'ignore' }));
    }
  }
  return Object.fromEntries([...table.assigned].filter(([field]) => field in headings)) as Columns<Name>;
}

/** Keeps the doubt and goes on, so that one refusal names every missing column. */
export function doubtMissingColumn(table: Table, field: string, names: readonly string[], otherwise = ''): void {
  const message = `The file needs a column headed ${listed(names, 'or')}${otherwise}. Name another with --columns '{"${field}": "HEADING"}'. It has ${headingsListed(table.headings) || 'no headings'}.`;
  table.findings.doubt(new Refusal('missing-column', message, { field: 'columns' }));
}

/** As `doubtMissingColumn`, for a column without which no row can be read. Gives a column that is empty. */
export function missingColumn(table: Table, field: string, names: readonly string[], otherwise = ''): number {
  doubtMissingColumn(table, field, names, otherwise);
  table.isIncomplete = true;
  return NO_COLUMN;
}

export function requireColumn<Name extends string>(table: Table, headings: Headings<Name>, field: Name): number {
  return findColumns(table, headings)[field] ?? missingColumn(table, field, headings[field].slice(0, 3));
}

/** Nothing for a blank cell, or a column that the table lacks. */
export function textAt(row: SheetRow | undefined, column: number | undefined): string | undefined {
  const cell = column === undefined ? '' : cellAt(row, column);
  return isBlank(cell) ? undefined : textOf(cell);
}

export function missingValue(table: Table, column: number): Refusal {
  return new Refusal('missing-value', `The ${table.nameOf(column)} has no value.`);
}

export function unreadable(table: Table, column: number, code: string, expected: string, cell: SheetCell): Refusal {
  const found = cell === '' ? 'is empty' : `has ${echo(cell)}`;
  return new Refusal(code, `The ${table.nameOf(column)} ${found}, where it needs ${expected}.`);
}

/** The flag that lets a column be left, ready to be typed. */
export function ignoreFlag(table: Table, ...columns: number[]): string {
  const quoted = (label: string): string => (/^\w+$/.test(label) ? label : `'${label.replaceAll("'", "'\\''")}'`);
  return `--ignore ${columns.map((column) => quoted(table.labelOf(column).slice(0, 200))).join(' ')}`;
}
