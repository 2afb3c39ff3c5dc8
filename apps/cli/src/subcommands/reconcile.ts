import { basename } from 'node:path';
import { type Reconciliation, Times } from '@rollbook/back-office';
import { listed } from '@rollbook/conventions';
import {
  BREAK_COLUMNS,
  describeSkipped,
  optionsIdleInReconciling,
  type ReconcileKind,
  ReconcileOptions,
  RECONCILERS,
} from '@rollbook/files';
import { type Command } from 'commander';
import { withApi } from '../connection';
import { addFieldFlags } from '../flags';
import { addColumnsHelp, addExamples, hideFlags } from '../help';
import { readInput } from '../input-file';
import { addLedgerFlags } from '../ledger-flags';
import { addFormatFlag, printRows, ROW_FORMATS } from '../output/formats';
import { ROWS_SHOWN } from '../output/outcome';
import { amountOf, tell, withThousands } from '../output/streams';

const EXAMPLES: Readonly<Record<ReconcileKind, string>> = {
  annex: 'annex.xlsx --family CDX.NA.HY --series 42',
  positions: 'statement.csv --counterparty "Example Clearing" --as-of 2024-05-15',
  cashflows: 'cash.csv --since 2024-03-20 --as-of 2024-03-20',
  levels: 'levels.csv --benchmark steepener',
};

function tellSummary({ rows, matched, asOf, file }: Reconciliation): void {
  if (file.columnsNotRead.length > 0) tell(`Columns not compared: ${listed(file.columnsNotRead, 'and', ROWS_SHOWN)}.`);
  for (const each of file.skipped.slice(0, ROWS_SHOWN)) tell(describeSkipped(each, ROWS_SHOWN));
  for (const note of file.notes) tell(`Note: ${note}`);
  const found = rows.length === 0 ? 'No breaks' : amountOf(rows.length, 'break');
  tell(`${found} as of ${asOf}. Read ${amountOf(file.rows, 'row')}, and matched ${withThousands(matched)}.`);
}

function addKind(parent: Command, kind: ReconcileKind): void {
  const command = parent
    .command(kind)
    .description(RECONCILERS[kind].summary)
    .argument('<file>', 'Any table that import reads, written from our side; - for standard input.');
  const [options, times] = [addFieldFlags(command, ReconcileOptions), addFieldFlags(command, Times)];
  hideFlags(command, optionsIdleInReconciling(kind));
  const format = addFormatFlag(command, ROW_FORMATS);
  addLedgerFlags(command);
  addColumnsHelp(command, BREAK_COLUMNS);
  addExamples(command, `reconcile ${kind} ${EXAMPLES[kind]}`);

  command.action(async (file: string) => {
    const bytes = await readInput(file);
    const found = await withApi(command, (api) =>
      api.reconcile({ kind, bytes, fileName: basename(file), options: options(), ...times() }),
    );
    if (found.rows.length > 0 || format() !== 'table') await printRows(found, format());
    else for (const note of found.notes) tell(note);
    tellSummary(found);
    if (found.rows.length > 0) process.exitCode = 1;
  });
}

export function addReconcile(program: Command): void {
  const command = program
    .command('reconcile')
    .summary("List the breaks between another party's file and the ledger.")
    .description(
      "List the breaks between another party's file and the ledger. It writes nothing, and exits with 1 if there is any.",
    )
    .usage('<kind> <file> [options]');
  addLedgerFlags(command);
  addExamples(command, `reconcile positions ${EXAMPLES.positions}`);
  for (const kind of Object.keys(RECONCILERS) as ReconcileKind[]) addKind(command, kind);
}
