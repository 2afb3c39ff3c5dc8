import { Command } from 'commander';
import { addLedgerFlags } from './ledger-flags';
import { useWordsOf } from './output/terminal-words';
import { addApply } from './subcommands/apply';
import { addBusinessCommands } from './subcommands/business-commands';
import { addDemo } from './subcommands/demo';
import { addDiff } from './subcommands/diff';
import { addEvidence } from './subcommands/evidence';
import { addExplain } from './subcommands/explain';
import { addExport } from './subcommands/export';
import { addImport } from './subcommands/import';
import { addLevelFile } from './subcommands/level-file';
import { addLog } from './subcommands/log';
import { addPrice } from './subcommands/price';
import { addReconcile } from './subcommands/reconcile';
import { addRestore } from './subcommands/restore';
import { addReview } from './subcommands/review';
import { addServe } from './subcommands/serve';
import { addShow } from './subcommands/show';
import { addToken } from './subcommands/token';
import { addVerify } from './subcommands/verify';
import { explainWrongUsage } from './usage';
import { releaseVersion } from './version';

/** In the order of the help. */
const SUBCOMMANDS: readonly ((program: Command) => void)[] = [
  addDemo,
  addApply,
  addImport,
  addShow,
  addReconcile,
  addPrice,
  addLevelFile,
  addExplain,
  addEvidence,
  addDiff,
  addLog,
  addReview,
  addVerify,
  addExport,
  addRestore,
  addServe,
  addToken,
  addBusinessCommands,
];

export function createProgram(): Command {
  const program = new Command('rollbook')
    .description('An event-sourced back office for CDS indices. New here? Run "rollbook demo".')
    .version(releaseVersion())
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError('Add --help for the flags and an example.')
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .addHelpText('after', '\nExit status: 0 done, 1 refused or failed, 2 wrong usage.');
  addLedgerFlags(program, { writes: true });
  for (const add of SUBCOMMANDS) add(program);
  explainWrongUsage(program);
  return program.hook('preAction', (_, subcommand) => useWordsOf(subcommand));
}
