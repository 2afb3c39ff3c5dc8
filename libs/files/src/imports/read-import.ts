import { listed, Refusal } from '@rollbook/conventions';
import { echo, type Facts } from '@rollbook/declarations';
import { type NumberedCommand } from '../reading/command-file';
import { readTable, type TableFile } from '../tables/choose-table';
import { annex } from './annex/annex';
import { auctions } from './auctions/auctions';
import { creditEvents } from './credit-events/credit-events';
import { curves } from './curves/curves';
import { FileRefusal, type FileSummary, nothingRead, summaryOf } from './file-summary';
import { fixings } from './fixings/fixings';
import { type ImportOptions } from './import-options';
import { options } from './options/options';
import { quotes } from './quotes/quotes';
import { Reading } from './reading';
import { trades } from './trades/trades';

export const IMPORTERS = { quotes, fixings, annex, auctions, trades, 'credit-events': creditEvents, curves, options };
export type ImportKind = keyof typeof IMPORTERS;

export interface ImportFile extends TableFile {
  /** Without its folder. It may name the index, series and tenor. */
  readonly fileName?: string;
}

/** A file as commands. It may have bad rows, which are told together with any that the ledger refuses. */
export interface FileRead {
  readonly commands: readonly NumberedCommand[];
  readonly summary: FileSummary;
  readonly hasBadRows: boolean;
  /** Refuses the bad rows, with the ledger's refusal of others if there is one. */
  refuseIfAny(ofLedger?: Refusal): void;
}

/** The options that only other kinds of file heed. */
export function optionsIdleFor(kind: ImportKind): (keyof ImportOptions)[] {
  const all = new Set(Object.values(IMPORTERS).flatMap(({ takes }) => takes));
  return [...all].filter((name) => !IMPORTERS[kind].takes.includes(name));
}

/** Refuses a file that gave nothing to record, and a --unit that no value was read in. */
function requireOutcome(reading: Reading): void {
  const { findings, options: given, commands, namesNotMapped } = reading;
  if (namesNotMapped.length > 0)
    findings.notes.add(`--map names ${listed(namesNotMapped.map(echo))}, which no row that was read has.`);
  if (findings.hasDoubts || findings.badRows.count > 0) return;
  if (commands.length === 0 && !reading.hasRecordedRows) throw nothingRead(reading);
  if (!reading.hasIdleUnit) return;
  const message = `--unit ${given.unit ?? ''} fits no value, as the file states other units or needs none. Leave it out, or give one column its unit with --units.`;
  throw new Refusal('idle-option', message, { field: 'unit' });
}

/** Turns a file into commands. Doubts about the whole file are refused, all at once and with any bad rows. */
export async function readImport(
  kind: ImportKind,
  file: ImportFile,
  given: ImportOptions,
  facts: Facts,
): Promise<FileRead> {
  const table = await readTable(file, IMPORTERS[kind].layout, given);
  const reading = new Reading(table, facts, given, file.fileName);
  const { findings } = table;
  const refuseIfAny = (last?: Refusal): void => {
    const refusal = findings.refusal(last);
    if (refusal) throw new FileRefusal(refusal, summaryOf(reading));
  };
  try {
    reading.refuseOptions(optionsIdleFor(kind), kind);
    await IMPORTERS[kind].read(reading);
    requireOutcome(reading);
  } catch (error) {
    if (error instanceof Refusal) refuseIfAny(error);
    throw error;
  }
  if (findings.hasDoubts) refuseIfAny();
  return {
    commands: reading.commands,
    summary: summaryOf(reading),
    hasBadRows: findings.badRows.count > 0,
    refuseIfAny,
  };
}
