import { catalogue, Times } from '@rollbook/back-office';
import { type Command } from 'commander';
import { withDesk } from '../connection';
import { addFieldFlags } from '../flags';
import { addColumnsHelp, addExamples, asFlags } from '../help';
import { addLedgerFlags } from '../ledger-flags';
import { addFormatFlag, printRows, ROW_FORMATS } from '../output/formats';

export function addShow(program: Command): void {
  const show = program
    .command('show')
    .description('Show a view, as of any date and as known at any time.')
    .usage('<view> [options]');
  addLedgerFlags(show);
  addExamples(
    show,
    'show versions --family CDX.NA.HY --series 34',
    'show levels --benchmark steepener --known-at 1200 --format csv',
  );

  for (const view of catalogue.views.values()) {
    const command = show
      .command(view.name)
      .description(view.summary)
      .helpGroup(`${catalogue.areaOf(view)}:`);
    const keys = addFieldFlags(command, view.keys);
    const times = addFieldFlags(command, Times);
    const format = addFormatFlag(command, ROW_FORMATS);
    addLedgerFlags(command);
    addColumnsHelp(command, view.columns);
    addExamples(command, `show ${view.name}${asFlags(view.example)}`);

    command.action(async () => {
      const table = await withDesk(command, (desk) => desk.show({ view: view.name, keys: keys(), ...times() }));
      await printRows(table, format());
    });
  }
}
