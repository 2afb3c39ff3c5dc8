import { type Table } from '@rollbook/back-office';
import { Refusal } from '@rollbook/conventions';
import { writeCsv, writeXlsx } from '@rollbook/files';
import { type Command, Option } from 'commander';
import { print, printChunk, tell } from './streams';
import { textTable } from './text-table';

/** excel-csv is CSV with a byte-order mark, without which Excel garbles accents. */
export const ROW_FORMATS = ['table', 'json', 'csv', 'excel-csv', 'xlsx'] as const;
export const REPORT_FORMATS = ['table', 'json'] as const;
export type Format = (typeof ROW_FORMATS)[number];

const ROWS_A_CHUNK = 5000;

/** Adds --format. Returns the way to read it. */
export function addFormatFlag(command: Command, formats: readonly Format[]): () => Format {
  command.addOption(new Option('--format <format>', 'How to write the result.').choices(formats).default(formats[0]));
  return () => command.getOptionValue('format') as Format;
}

/** One row a line, so that a long array can be written in pieces and read by eye. */
async function printJsonRows(rows: readonly unknown[]): Promise<void> {
  await printChunk('[');
  for (let start = 0; start < rows.length; start += ROWS_A_CHUNK) {
    const lines = rows.slice(start, start + ROWS_A_CHUNK).map((row) => `\n  ${JSON.stringify(row)}`);
    await printChunk((start > 0 ? ',' : '') + lines.join(','));
  }
  await printChunk(rows.length > 0 ? '\n]\n' : ']\n');
}

export async function printRows(
  { name, columns, rows, notes = [] }: Pick<Table, 'name' | 'columns' | 'rows'> & Partial<Table>,
  format: Format,
): Promise<void> {
  if (format === 'xlsx' && process.stdout.isTTY) {
    throw new Refusal('binary-output', `A workbook cannot be shown in a terminal. Add "> ${name}.xlsx" to save it.`);
  }
  if (format === 'json') await printJsonRows(rows);
  else if (format === 'csv') await printChunk(writeCsv(columns, rows));
  else if (format === 'excel-csv') await printChunk(writeCsv(columns, rows, { forExcel: true }));
  else if (format === 'xlsx') await printChunk(await writeXlsx(name, columns, rows));
  else if (rows.length > 0) print(textTable(columns, rows));
  else tell('No rows.');
  for (const note of notes) tell(note);
}
