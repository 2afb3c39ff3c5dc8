import { basename } from 'node:path';
import { type ImportReport } from '@rollbook/back-office';
import { listed } from '@rollbook/conventions';
import { column } from '@rollbook/declarations';
import {
  describeSkipped,
  type FileSummary,
  IMPORTERS,
  type ImportKind,
  ImportOptions,
  optionsIdleFor,
} from '@rollbook/files';
import { type Command } from 'commander';
import { withApi } from '../connection';
import { addFieldFlags } from '../flags';
import { addExamples, hideFlags } from '../help';
import { readInput } from '../input-file';
import { addLedgerFlags } from '../ledger-flags';
import { addOutcomeFlags, type OutcomeOptions, printOutcome, ROWS_SHOWN } from '../output/outcome';
import { withProgress } from '../output/progress';
import { amountOf, print, tell } from '../output/streams';
import { textTable } from '../output/text-table';

const EXAMPLES: Readonly<Record<ImportKind, string[]>> = {
  quotes: [
    'history.xlsx --dry-run',
    'spreads.csv --family CDX.NA.IG --series 42 --tenor 5Y',
    'composites.csv --map \'{"HOUSE HY": "CDX.NA.HY"}\'',
  ],
  fixings: ['eurofxref-hist.csv', "swaps.csv --name GBP.SWAP.5Y --column 'BPSW5 Curncy'"],
  annex: [
    'names.xlsx --family CDX.NA.IG --series 42 --date 2024-03-20',
    'provisional.csv --date 2024-09-20 --draft',
    'version-7.csv --date 2019-09-27 --opening-date 2024-04-15',
  ],
  auctions: ['auctions.csv --dry-run'],
  trades: ['blotter.csv --book main', 'blotter.csv --columns \'{"notional": "Size"}\' --ignore Trader'],
  'credit-events': ['history.csv --dry-run'],
  curves: ['ois.csv --currency USD'],
  options: ['options.csv --book main'],
};

const READ_COLUMNS = {
  subject: column.text('What the values are of.'),
  count: column.whole('How many were read.'),
  from: column.date('The first date.'),
  to: column.date('The last date.'),
};

function printSummary({ sheet, rows, read, skipped, columnsNotRead, notes }: FileSummary, all: boolean): void {
  const most = all ? Infinity : ROWS_SHOWN;
  const subjects = read.slice(0, most).map((subject) => ({ ...subject }));
  if (subjects.length > 0) print(`${textTable(READ_COLUMNS, subjects)}\n`);
  tell(`Read ${amountOf(rows, 'row')}${sheet === null ? '' : ` of the sheet ${sheet}`}.`);
  if (columnsNotRead.length > 0) tell(`Columns not read: ${listed(columnsNotRead, 'and', most)}.`);
  for (const each of skipped.slice(0, most)) tell(describeSkipped(each, most));
  if (Math.max(read.length, skipped.length, ...skipped.map(({ names }) => names.length)) > most)
    tell('There is more, which --all lists.');
  for (const note of notes) tell(`Note: ${note}`);
}

function printReport(report: ImportReport, options: OutcomeOptions): void {
  if (!options.json) printSummary(report.file, options.all);
  if (options.json || report.counts.commands > 0) printOutcome(report, options);
  else tell('Nothing was recorded, as the ledger already has all that the file says.');
}

function addKind(parent: Command, kind: ImportKind): void {
  const command = parent
    .command(kind)
    .description(IMPORTERS[kind].summary)
    .argument('<file>', 'CSV, TSV, xlsx, JSON rows, or a zip of one of these; - for standard input.');
  const importOptions = addFieldFlags(command, ImportOptions);
  hideFlags(command, optionsIdleFor(kind));
  const outcomeOptions = addOutcomeFlags(command);
  addLedgerFlags(command, { writes: true });
  addExamples(command, ...EXAMPLES[kind].map((example) => `import ${kind} ${example}`));

  command.action(async (file: string) => {
    const options = outcomeOptions();
    const request = {
      kind,
      bytes: await readInput(file),
      fileName: basename(file),
      options: importOptions(),
      dryRun: options.dryRun,
    };
    const report = await withApi(command, (api) =>
      withProgress('Importing', (onProgress) => api.importFile({ ...request, onProgress })),
    );
    printReport(report, options);
  });
}

export function addImport(program: Command): void {
  const command = program
    .command('import')
    .summary("Record what a vendor's file or a spreadsheet holds, all or nothing.")
    .description(
      'Record what a file holds. If one row is bad nothing is written, the same file again adds nothing, and a changed value needs --reason.',
    )
    .usage('<kind> <file> [options]');
  addLedgerFlags(command, { writes: true });
  addExamples(command, 'import quotes history.xlsx --dry-run', 'import fixings eurofxref-hist.csv');
  for (const kind of Object.keys(IMPORTERS) as ImportKind[]) addKind(command, kind);
}
