import { catalogue, type ExplainedFigure, Times } from '@rollbook/back-office';
import { column } from '@rollbook/declarations';
import { type Command } from 'commander';
import { withApi } from '../connection';
import { addFieldFlags } from '../flags';
import { addExamples, asFlags } from '../help';
import { addLedgerFlags } from '../ledger-flags';
import { eventHistory } from '../output/event-history';
import { addFormatFlag, REPORT_FORMATS } from '../output/formats';
import { print, printable, printJson, tell } from '../output/streams';
import { textTable } from '../output/text-table';

const TERM_COLUMNS = {
  part: column.text('What the term belongs to.'),
  term: column.text('Its name.'),
  value: column.decimal('Its value.'),
  detail: column.text('How it is worked out.'),
};

function printExplanation({ figure, value, terms, events, knownAt, notes }: ExplainedFigure): void {
  print(`${printable(figure)} is ${value}, as known at position ${knownAt}.\n`);
  const rows = terms.map(({ part = null, name, value, detail = null }) => ({ part, term: name, value, detail }));
  print(textTable(TERM_COLUMNS, rows));
  print(`\nThe events behind it\n${eventHistory(events)}`);
  for (const note of notes) tell(note);
}

export function addExplain(program: Command): void {
  const explain = program
    .command('explain')
    .description('Give the terms of a figure, and the events behind them.')
    .usage('<figure> [options]');
  addExamples(explain, 'explain level --benchmark steepener --date 2024-03-21');

  for (const { name, summary, keys: keysClass, example } of catalogue.explainers.values()) {
    const command = explain.command(name).description(summary);
    const keys = addFieldFlags(command, keysClass);
    const times = addFieldFlags(command, Times);
    const format = addFormatFlag(command, REPORT_FORMATS);
    addLedgerFlags(command);
    addExamples(command, `explain ${name}${asFlags(example)}`);

    command.action(async () => {
      const explained = await withApi(command, (api) => api.explain({ figure: name, keys: keys(), ...times() }));
      if (format() === 'json') printJson(explained);
      else printExplanation(explained);
    });
  }
}
