import { type EventSummary, type Outcome } from '@rollbook/back-office';
import { column, type Effect } from '@rollbook/declarations';
import { type Command } from 'commander';
import { addFormatFlag, REPORT_FORMATS } from './formats';
import { amountOf, print, printable, printJson, tell, withThousands } from './streams';
import { changesTable, textTable } from './text-table';

export const ROWS_SHOWN = 15;

const EVENT_COLUMNS = {
  position: column.position('Its place in the log.'),
  type: column.text("The event's type."),
  subject: column.text('The fact that it records.'),
  supersedes: column.position('The event that it corrects or voids.'),
};

export interface OutcomeOptions {
  readonly dryRun: boolean;
  readonly json: boolean;
  /** Whether to list every row, rather than the first few of each table. */
  readonly all: boolean;
}

/** Adds the flags of every subcommand that writes. Returns the way to read them. */
export function addOutcomeFlags(command: Command): () => OutcomeOptions {
  command.option('--dry-run', 'Show the events and every figure that would change, and write nothing.');
  command.option('--all', `List every row, not only the first ${ROWS_SHOWN} of each table.`);
  const format = addFormatFlag(command, REPORT_FORMATS);
  return () => ({
    dryRun: command.getOptionValue('dryRun') === true,
    all: command.getOptionValue('all') === true,
    json: format() === 'json',
  });
}

function rest(shown: number, total: number, all: boolean): string {
  return shown < total ? `\n… and ${withThousands(total - shown)} more${all ? '' : ' (--all lists them)'}` : '';
}

function eventsTable(events: readonly EventSummary[], total: number, all: boolean): string {
  const rows = (all ? events : events.slice(0, ROWS_SHOWN)).map(({ data, ...row }) => row);
  return textTable(EVENT_COLUMNS, rows) + rest(rows.length, total, all);
}

function effectText({ title, columns, changes, total }: Effect, all: boolean): string {
  const shown = all ? changes : changes.slice(0, ROWS_SHOWN);
  return `${printable(title)}\n${changesTable(columns, shown)}${rest(shown.length, total, all)}`;
}

function verdictOf({ status, repeated, position, counts, needsApproval, proposal }: Outcome): string {
  const events =
    amountOf(counts.events, 'event') +
    (counts.corrections > 0 ? ` (${amountOf(counts.corrections, 'correction')})` : '');
  if (status === 'proposed') {
    return `Proposal ${proposal ?? ''} awaits a second person, who can run "rollbook review ${proposal ?? ''}". Nothing takes effect until then.`;
  }
  if (repeated) return `Nothing new: this was applied before, and recorded ${events} up to position ${position}.`;
  if (counts.commands === 0) return 'There was nothing to record.';
  if (counts.events === 0) return 'Nothing new: the ledger already holds all of this.';
  if (status === 'recorded') return `Recorded ${events}, up to position ${position}.`;
  return `Dry run: this would record ${events}${needsApproval ? ', once a second person approves' : ''}. Nothing was written.`;
}

export function printEventsAndEffects({ events, counts, effects, warnings }: Outcome, all: boolean): void {
  if (events.length > 0) print(eventsTable(events, counts.events, all));
  for (const effect of effects) print(`\n${effectText(effect, all)}`);
  for (const { line, message } of warnings) tell(`Warning${line === undefined ? '' : `, line ${line}`}: ${message}`);
}

export function printOutcome(outcome: Outcome, { json = false, all = false }: Partial<OutcomeOptions> = {}): void {
  if (json) printJson(outcome);
  else printEventsAndEffects(outcome.repeated ? { ...outcome, events: [] } : outcome, all);
  tell(verdictOf(outcome));
}
