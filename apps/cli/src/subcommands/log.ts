import { type EventDetail, LogFilter } from '@rollbook/back-office';
import { column } from '@rollbook/declarations';
import { type Command } from 'commander';
import { withApi } from '../connection';
import { addFieldFlags } from '../flags';
import { addExamples } from '../help';
import { addLedgerFlags } from '../ledger-flags';
import { eventHistory } from '../output/event-history';
import { addFormatFlag, printRows, ROW_FORMATS } from '../output/formats';
import { print, printJson } from '../output/streams';
import { textTable } from '../output/text-table';

const CHANGE_COLUMNS = {
  field: column.text('The field of the fact.'),
  before: column.text('Its value before.'),
  after: column.text('Its value after.'),
};

const cellOf = (value: unknown): string | null =>
  value === null || typeof value === 'string' ? value : JSON.stringify(value);

function printEvent({ envelope, history, changes }: EventDetail): void {
  printJson(envelope);
  const rows = changes.map(({ field, before, after }) => ({ field, before: cellOf(before), after: cellOf(after) }));
  if (envelope.supersedes !== null) print(`\nWhat it changed\n${textTable(CHANGE_COLUMNS, rows)}`);
  print(`\nThe history of this fact\n${eventHistory(history)}`);
}

export function addLog(program: Command): void {
  const command = program
    .command('log')
    .description('List events by type, actor, time or subject, or show one in full.')
    .argument('[position]', 'The event to show in full, with the history of its fact.');
  const filter = addFieldFlags(command, LogFilter);
  command.option('--known-at <point>', 'Leave out what came after this event or time.');
  const format = addFormatFlag(command, ROW_FORMATS);
  addLedgerFlags(command);
  addExamples(command, "log --subject 'CDX.NA.HY 34' --since 2020-04-01", 'log 1200');

  command.action((position: string | undefined, { knownAt }: { knownAt?: string }) =>
    withApi(command, async (api) => {
      if (position === undefined) return printRows(await api.log({ filter: filter(), knownAt }), format());
      const detail = await api.event(position, knownAt);
      if (format() === 'json') printJson(detail);
      else printEvent(detail);
    }),
  );
}
