import { catalogue, type ViewDiff } from '@rollbook/back-office';
import { sheetOfDiff } from '@rollbook/client';
import { type RowChange } from '@rollbook/declarations';
import { type Command } from 'commander';
import { withApi } from '../connection';
import { addFieldFlags } from '../flags';
import { addExamples, asFlags } from '../help';
import { addLedgerFlags } from '../ledger-flags';
import { addFormatFlag, type Format, printRows, ROW_FORMATS } from '../output/formats';
import { amountOf, print, printJson, tell } from '../output/streams';
import { changesTable, kindOfChange } from '../output/text-table';

const asJson = (change: RowChange) => ({ change: kindOfChange(change), before: change.before, after: change.after });

async function printDiff(diff: ViewDiff, format: Format): Promise<void> {
  const { changes, columns, notes, from, to, asOf } = diff;
  if (format === 'json') printJson(changes.map(asJson));
  else if (format !== 'table') await printRows(sheetOfDiff(diff), format);
  else if (changes.length > 0) print(changesTable(columns, changes));
  for (const note of notes) tell(note);
  tell(`${amountOf(changes.length, 'row')} changed between events ${from} and ${to}, as of ${asOf}.`);
}

export function addDiff(program: Command): void {
  const diff = program
    .command('diff')
    .description('Show how a view changed between two points of knowledge.')
    .usage('<view> [options]');
  addExamples(diff, 'diff levels --benchmark steepener --from 1200');

  for (const view of catalogue.views.values()) {
    const command = diff
      .command(view.name)
      .description(view.summary)
      .helpGroup(`${catalogue.areaOf(view)}:`);
    command
      .requiredOption('--from <point>', 'Required. The earlier point of knowledge: an event, a time or a date.')
      .option('--to <point>', 'The later point. Default: now.')
      .option('--as-of <date>', 'The business date of both sides. Default: the date of the later point.');
    // These come first, so that they keep their names where a view has a key called from.
    const keys = addFieldFlags(command, view.keys);
    const format = addFormatFlag(command, ROW_FORMATS);
    addLedgerFlags(command);
    addExamples(command, `diff ${view.name}${asFlags(view.example)} --from 1200`);

    command.action(async ({ from, to, asOf }: { from: string; to?: string; asOf?: string }) => {
      const changed = await withApi(command, (api) => api.diff({ view: view.name, keys: keys(), from, to, asOf }));
      await printDiff(changed, format());
    });
  }
}
