import { listed, nameKey, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { readSheets } from '../reading/read-sheets';
import { type Sheet } from '../reading/sheet';
import { type Table } from './table';
import { type TableOptions } from './table-options';

export interface Layout {
  /** What a sheet must have, to end the sentence "The file needs …". */
  readonly needs: string;
  find(sheet: Sheet, options: TableOptions): Table | undefined;
}

const namesOf = (sheets: readonly Sheet[]): string => listed(sheets.map(({ name }) => echo(name)));

function sheetsNamed(sheets: readonly Sheet[], wanted: string | undefined): readonly Sheet[] {
  if (wanted === undefined) return sheets;
  const named = sheets.filter(({ name }) => name === undefined || nameKey(name) === nameKey(wanted));
  if (named.length > 0) return named;
  const message = `The workbook has nothing in a sheet named ${echo(wanted)}. It has ${namesOf(sheets)}.`;
  throw new Refusal('unknown-sheet', message, { field: 'sheet' });
}

/** The one table of this layout in a file. */
export async function readTable(bytes: Uint8Array, layout: Layout, options: TableOptions): Promise<Table> {
  const sheets = sheetsNamed(await readSheets(bytes), options.sheet);
  const tables = sheets.flatMap((sheet) => layout.find(sheet, options) ?? []);
  const filled = tables.filter(({ rows }) => rows.length > 0);
  const [table, another] = filled;
  if (another) {
    const message = `The sheets ${namesOf(filled.map(({ sheet }) => sheet))} could each be meant. Name one with --sheet.`;
    throw new Refusal('ambiguous-sheet', message, { field: 'sheet' });
  }
  if (table) return table;
  if (tables.length > 0) throw new Refusal('empty-file', 'The file has headings, but no rows under them.');
  const start = echo(sheets[0]?.rows[0]?.cells.join(', '));
  throw new Refusal('unknown-layout', `The file needs ${layout.needs}. It starts with ${start}.`);
}
