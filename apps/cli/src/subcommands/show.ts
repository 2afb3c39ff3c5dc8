import { catalogue, type Table, Times } from '@rollbook/back-office';
import { type Cell } from '@rollbook/declarations';
import { type Command } from 'commander';
import { withApi } from '../connection';
import { addFieldFlags } from '../flags';
import { addColumnsHelp, addExamples, asFlags } from '../help';
import { addLedgerFlags } from '../ledger-flags';
import { addFormatFlag, printRows, ROW_FORMATS } from '../output/formats';
import { asTyped } from '../output/terminal-words';

/** The agenda says which command to run, so a person sees it as they would type it. */
function withTypedNames(table: Table): Table {
  if (table.name !== 'agenda') return table;
  const typed = (cell: Cell | undefined): Cell => (typeof cell === 'string' ? asTyped(cell) : null);
  return {
    ...table,
    rows: table.rows.map((row) => ({ ...row, detail: typed(row.detail), command: typed(row.command) })),
  };
}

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
      const table = await withApi(command, (api) => api.show({ view: view.name, keys: keys(), ...times() }));
      await printRows(format() === 'table' ? withTypedNames(table) : table, format());
    });
  }
}
