import { type Desk, type Table } from '@rollbook/back-office';
import { type IsoDate, Refusal } from '@rollbook/conventions';
import { column, day, Field, Optional, readFields, text } from '@rollbook/declarations';
import { type Command } from 'commander';
import { withDesk } from '../connection';
import { addFieldFlags } from '../flags';
import { addExamples } from '../help';
import { addLedgerFlags } from '../ledger-flags';
import { addFormatFlag, printRows } from '../output/formats';

class LevelFileKeys {
  @Field(day(), 'The day whose published levels to write.')
  date!: IsoDate;

  @Optional(text(), 'One benchmark. Default: all.')
  benchmark?: string;
}

const HEAD_COLUMNS = {
  headPosition: column.position('The end of the log when the file was written.'),
  headHash: column.text('The hash of that event, for "rollbook verify --head".'),
};

async function levelFile(desk: Desk, { date, benchmark }: LevelFileKeys, knownAt?: string): Promise<Table> {
  const table = await desk.show({ view: 'published-levels', keys: { benchmark }, asOf: date, knownAt });
  const levels = table.rows.filter((row) => row.date === date);
  if (levels.length === 0) {
    throw new Refusal(
      'not-published',
      `No level is published for ${date}. Run publish-levels through that date first.`,
      { field: 'date' },
    );
  }
  const head = { headPosition: table.knownAt, headHash: (await desk.event(table.knownAt)).envelope.hash };
  return { ...table, columns: { ...table.columns, ...HEAD_COLUMNS }, rows: levels.map((row) => ({ ...row, ...head })) };
}

export function addLevelFile(program: Command): void {
  const command = program
    .command('level-file')
    .description("Write a day's published levels as CSV, with the log's head hash.");
  const keys = addFieldFlags(command, LevelFileKeys);
  command.option('--known-at <point>', 'Write the file as it was at this log position or time. Default: now.');
  const format = addFormatFlag(command, ['csv', 'json', 'xlsx', 'table']);
  addLedgerFlags(command);
  addExamples(command, 'level-file --date 2024-12-11 > levels-2024-12-11.csv');

  command.action(async ({ knownAt }: { knownAt?: string }) => {
    const wanted = readFields(LevelFileKeys, keys());
    await printRows(await withDesk(command, (desk) => levelFile(desk, wanted, knownAt)), format());
  });
}
