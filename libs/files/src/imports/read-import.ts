import { type Facts } from '@rollbook/declarations';
import { readTable } from '../tables/choose-table';
import { annex } from './annex/annex';
import { auctions } from './auctions/auctions';
import { fixings } from './fixings/fixings';
import { type ImportOptions } from './import-options';
import { quotes } from './quotes/quotes';
import { Reading, type Skipped, type Subject } from './reading';
import { trades } from './trades/trades';

export const IMPORTERS = { quotes, fixings, annex, auctions, trades };
export type ImportKind = keyof typeof IMPORTERS;

const MOST_LISTED = 1000;

/** What was found in a file. Each list holds at most its first thousand entries. */
export interface FileSummary {
  /** Null for a text file. */
  readonly sheet: string | null;
  /** Under the headings, not counting empty ones. */
  readonly rows: number;
  readonly read: readonly Subject[];
  readonly skipped: readonly Skipped[];
  readonly columnsNotRead: readonly string[];
  /** What was assumed, and what the user may want to look into. */
  readonly notes: readonly string[];
}

export interface ImportFile {
  readonly bytes: Uint8Array;
  /** Without its folder. It may name the index, series and tenor. */
  readonly fileName?: string;
}

/** The options that only other kinds of file heed. */
export function optionsIdleFor(kind: ImportKind): (keyof ImportOptions)[] {
  const all = new Set(Object.values(IMPORTERS).flatMap(({ takes }) => takes));
  return [...all].filter((name) => !IMPORTERS[kind].takes.includes(name));
}

/** Turns a file into commands. A fault of the whole file is refused, and faults of single rows are gathered. */
export async function readImport(
  kind: ImportKind,
  { bytes, fileName = '' }: ImportFile,
  options: ImportOptions,
  facts: Facts,
): Promise<Pick<Reading, 'commands' | 'badRows'> & { readonly summary: FileSummary }> {
  const importer = IMPORTERS[kind];
  const table = await readTable(bytes, importer.layout, options);
  const reading = new Reading(table, facts, options, fileName);
  const columnsRead = new Set(importer.read(reading));
  for (const name of optionsIdleFor(kind)) {
    if (options[name] !== undefined) reading.notes.add(`The option ${name} does not apply to ${kind}.`);
  }
  const summary = {
    sheet: table.sheet.name ?? null,
    rows: table.rows.length,
    read: reading.subjects.slice(0, MOST_LISTED),
    skipped: reading.skipped.slice(0, MOST_LISTED),
    columnsNotRead: table.headings
      .filter((heading, column) => heading !== '' && !columnsRead.has(column))
      .slice(0, MOST_LISTED),
    notes: [...reading.notes].slice(0, MOST_LISTED),
  };
  return { commands: reading.commands, badRows: reading.badRows, summary };
}
