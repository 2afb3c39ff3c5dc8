import { didYouMean, listed, nameKey, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { headingKey } from '../cells/cell';
import { Pace } from '../pace';
import { readSheets } from '../reading/read-sheets';
import { type Sheet } from '../reading/sheet';
import { bareHeading } from './named-columns';
import { Table } from './table';
import { type TableOptions } from './table-options';
import { type Header } from './table-parts';

export interface Layout {
  /** What a sheet must have, to end the sentence "The file needs …". */
  readonly needs: string;
  /** What the option `columns` may name. */
  readonly fields: readonly string[];
  /** `fixedAt` is the index of the row that the option `headingRow` names. */
  find(sheet: Sheet, options: TableOptions, fixedAt: number | undefined): Header | undefined;
}

export interface TableFile {
  readonly bytes: Uint8Array;
  /** Stops the reading once its caller has gone. */
  readonly signal?: AbortSignal;
}

const namesOf = (sheets: readonly Sheet[]): string => listed(sheets.map(({ name }) => echo(name)));

export function sheetsNamed(sheets: readonly Sheet[], wanted: string | undefined): readonly Sheet[] {
  if (wanted === undefined) return sheets;
  const named = sheets.filter(({ name }) => name !== undefined && nameKey(name) === nameKey(wanted));
  if (named.length > 0) return named;
  const message =
    sheets[0]?.name === undefined
      ? 'The file is not a workbook, and has no sheets. Leave out --sheet.'
      : `The workbook has nothing in a sheet named ${echo(wanted)}. It has ${namesOf(sheets)}.`;
  throw new Refusal('unknown-sheet', message, { field: 'sheet' });
}

/** The options, with each field of `columns` spelt as the layout spells it. */
function withKnownFields<Options extends TableOptions>({ fields }: Layout, options: Options): Options {
  if (options.columns === undefined) return options;
  const columns = Object.entries(options.columns).map(([given, heading]) => {
    const [field] = [headingKey, bareHeading].flatMap((key) => fields.filter((each) => key(each) === key(given)));
    if (field !== undefined) return [field, heading] as const;
    const message = `--columns names the field ${echo(given)}, which this kind of file lacks.${didYouMean(given, fields)} Its fields are ${listed(fields, 'and', Infinity)}.`;
    throw new Refusal('invalid-field', message, { field: 'columns' });
  });
  // eslint-disable-next-line @typescript-eslint/no-misused-spread -- A class of fields has no methods to lose.
  return { ...options, columns: Object.fromEntries(columns) };
}

export function tableIn(sheet: Sheet, layout: Layout, options: TableOptions, pace: Pace): Table | undefined {
  const { headingRow } = options;
  const fixedAt = headingRow === undefined ? undefined : sheet.rows.findIndex(({ line }) => line === headingRow);
  const header = fixedAt === -1 ? undefined : layout.find(sheet, options, fixedAt);
  return header && new Table(sheet, header, options, pace);
}

function noTable(sheets: readonly Sheet[], layout: Layout, { headingRow }: TableOptions): Refusal {
  if (headingRow !== undefined) {
    const message = `Line ${headingRow} is empty or past the end, so it holds no headings. --heading-row counts from 1.`;
    return new Refusal('unknown-layout', message, { field: 'headingRow' });
  }
  const start = echo(sheets[0]?.rows[0]?.cells.join(', '));
  const message = `The file needs ${layout.needs}. It starts with ${start}. Say where its headings are with --heading-row, and what they hold with --columns.`;
  return new Refusal('unknown-layout', message, { field: 'columns' });
}

/** The one table of this layout in a file. */
export async function readTable({ bytes, signal }: TableFile, layout: Layout, given: TableOptions): Promise<Table> {
  const [options, pace] = [withKnownFields(layout, given), new Pace(signal)];
  const sheets = sheetsNamed(await readSheets(bytes, pace), options.sheet);
  const tables: Table[] = [];
  await pace.each(sheets, (sheet) => tables.push(...[tableIn(sheet, layout, options, pace) ?? []].flat()));
  const filled = tables.filter(({ rows }) => rows.length > 0);
  // A sheet that lacks a column named in the options is not the one meant, if another has them all.
  const fitting = filled.filter(({ findings }) => !findings.hasDoubts);
  const candidates = fitting.length > 0 ? fitting : filled;
  const [table, another] = candidates;
  if (another) {
    const message = `The sheets ${namesOf(candidates.map(({ sheet }) => sheet))} could each be meant. Name one with --sheet.`;
    throw new Refusal('ambiguous-sheet', message, { field: 'sheet' });
  }
  if (table) return table;
  if (tables.length > 0) throw new Refusal('empty-file', 'The file has headings, but no rows under them.');
  throw noTable(sheets, layout, options);
}

/** Does some work on a file's table. Refuses, with every doubt and bad row at once, if the work found any. */
export async function withTable<Result>(
  file: TableFile,
  layout: Layout,
  options: TableOptions,
  work: (table: Table) => Promise<Result>,
): Promise<Result> {
  const table = await readTable(file, layout, options);
  const result = await work(table).catch((error: unknown) => {
    throw (error instanceof Refusal && table.findings.refusal(error)) || error;
  });
  const refusal = table.findings.refusal();
  if (refusal) throw refusal;
  return result;
}
