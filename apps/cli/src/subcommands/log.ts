import { LogFilter } from '@rollbook/back-office';
import { type Command } from 'commander';
import { addLedgerOptions, withDesk } from '../connection';
import { addExamples } from '../examples';
import { addFieldFlags } from '../flags';
import { eventHistory } from '../output/event-history';
import { addFormatFlag, printRows, ROW_FORMATS } from '../output/formats';
import { print, printJson } from '../output/streams';

export function addLog(program: Command): void {
  const command = program
    .command('log')
    .description('List events by type, actor, time or subject, or show one in full.')
    .argument('[position]', 'The event to show in full, with the history of its fact.');
  const filter = addFieldFlags(command, LogFilter);
  command.option('--known-at <point>', 'Leave out what came after this position or time.');
  const format = addFormatFlag(command, ROW_FORMATS);
  addLedgerOptions(command);
  addExamples(command, "log --subject 'CDX.NA.HY 34' --since 2020-04-01", 'log 1200');

  command.action((position: string | undefined, { knownAt }: { knownAt?: string }) =>
    withDesk(command, async (desk) => {
      if (position === undefined) return printRows(await desk.log({ filter: filter(), knownAt }), format());
      const detail = await desk.event(position);
      printJson(format() === 'json' ? detail : detail.envelope);
      if (format() !== 'json') print(`\nThe history of this fact\n${eventHistory(detail.history)}`);
    }),
  );
}
