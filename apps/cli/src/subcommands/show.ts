import { catalogue, Times } from '@rollbook/back-office';
import { type Command } from 'commander';
import { addLedgerOptions, withDesk } from '../connection';
import { addExamples, asFlags } from '../examples';
import { addFieldFlags } from '../flags';
import { addFormatFlag, printRows, ROW_FORMATS } from '../output/formats';

export function addShow(program: Command): void {
  const show = program
    .command('show')
    .description('Show a view, as of any date and as known at any time.')
    .usage('<view> [options]');
  addLedgerOptions(show);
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
    addLedgerOptions(command);
    const columns = Object.entries(view.columns).map(
      ([name, { description }]) => `  ${name.padEnd(20)} ${description}`,
    );
    command.addHelpText('after', `\nColumns:\n${columns.join('\n')}`);
    addExamples(command, `show ${view.name}${asFlags(view.example)}`);

    command.action(async () => {
      await printRows(
        await withDesk(command, (desk) => desk.show({ view: view.name, keys: keys(), ...times() })),
        format(),
      );
    });
  }
}
