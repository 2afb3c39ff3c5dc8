import { listed, Refusal } from '@rollbook/conventions';
import { headingKey, isBlank, textOf } from '../cells/cell';
import { cellAt, type Sheet, type SheetRow } from '../reading/sheet';
import { type Layout } from './choose-table';
import { MOST_TITLE_ROWS, Table } from './table';
import { type TableOptions } from './table-options';

/** For each field, the headings that mean it, best first. */
export type Headings<Name extends string> = Readonly<Record<Name, readonly string[]>>;
export type Columns<Name extends string> = Readonly<Partial<Record<Name, number>>>;

/** A heading matches with or without a unit after it. */
export function bareHeading(heading: string): string {
  return headingKey(heading).replace(/(?<=.)(?:in)?(?:bps?|basispoints|pct)$/, '');
}

function columnsHeaded(keys: readonly string[], names: readonly string[]): number[] {
  const best = names.map(bareHeading).find((name) => keys.includes(name));
  return keys.flatMap((key, column) => (key === best ? [column] : []));
}

/** Refuses a field that two columns claim, as nothing says which is right. */
export function findColumns<Name extends string>(table: Table, headings: Headings<Name>): Columns<Name> {
  const keys = table.headings.map(bareHeading);
  const found = Object.entries<readonly string[]>(headings).flatMap(([field, names]) => {
    const [column, twin] = columnsHeaded(keys, names);
    if (twin === undefined) return column === undefined ? [] : [[field, column]];
    throw new Refusal('repeated-column', `The ${table.nameOf(twin)} is there twice. Remove or rename one.`);
  });
  return Object.fromEntries(found) as Columns<Name>;
}

/** The table under the row that has the most of these headings, if any row has one. */
function tableHeaded(sheet: Sheet, headings: Headings<string>, options: TableOptions): Table | undefined {
  const known = new Set(Object.values(headings).flat().map(bareHeading));
  const counts = sheet.rows
    .slice(0, MOST_TITLE_ROWS)
    .map(({ cells }) => cells.filter((cell) => known.has(bareHeading(String(cell)))).length);
  // Of equals the last, since a title such as "Date: 2024-03-20" can look like a heading.
  const headerAt = counts.lastIndexOf(Math.max(1, ...counts));
  const isRepeat = (row: SheetRow): boolean => row.cells.join() === sheet.rows[headerAt]?.cells.join();
  return headerAt < 0 ? undefined : new Table(sheet, sheet.rows.findIndex(isRepeat), options);
}

/** A table whose columns are known by their headings. */
export function headedLayout(headings: Headings<string>, needs: string): Layout {
  return { needs, find: (sheet, options) => tableHeaded(sheet, headings, options) };
}

export function missingColumn(table: Table, names: readonly string[], otherwise = ''): Refusal {
  const found = table.headings.filter((heading) => heading !== '').map((heading) => heading.slice(0, 40));
  return new Refusal(
    'missing-column',
    `The file needs a column headed ${listed(names, 'or')}${otherwise}. It has ${listed(found) || 'no headings'}.`,
  );
}

export function requireColumn<Name extends string>(table: Table, headings: Headings<Name>, field: Name): number {
  const column = findColumns(table, headings)[field];
  if (column === undefined) throw missingColumn(table, headings[field].slice(0, 3));
  return column;
}

/** Nothing for a blank cell, or a column that the table lacks. */
export function textAt(row: SheetRow | undefined, column: number | undefined): string | undefined {
  const cell = column === undefined ? '' : cellAt(row, column);
  return isBlank(cell) ? undefined : textOf(cell);
}

export function missingValue(table: Table, column: number): Refusal {
  return new Refusal('missing-value', `The ${table.nameOf(column)} has no value.`);
}

export function requireEntityName(row: SheetRow, column: number | undefined): string {
  const name = textAt(row, column);
  if (name === undefined) throw new Refusal('missing-value', 'The row names no entity.');
  return name;
}
