import { isDeepStrictEqual } from 'node:util';
import { capitalised, counted, MOST_PROBLEMS_LISTED, type Problem, Refusal } from '@rollbook/conventions';
import { executeCommand, type Fact, FactVoided, subjectOf } from '@rollbook/declarations';
import { type Pace } from '@rollbook/files';
import { catalogue } from '../catalogue';
import { type Receipt } from '../ledger/command-ids';
import { type WriteContext } from '../ledger/ledger';
import { type BatchCommand, type ValidBatch } from './validate-batch';

/** The stored events that a command would replace if it were decided again. */
function wouldReplace({ book, now }: WriteContext, command: BatchCommand): Fact[] {
  const { logPosition } = book;
  const again = { ...command, annotations: { reason: 'A trial' } };
  try {
    const events = executeCommand(catalogue, book, again, { actor: '', now, warn: () => undefined });
    return events.flatMap(({ previous }) => (previous && previous.logPosition <= logPosition ? previous : []));
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  } finally {
    book.rewindTo(logPosition);
  }
}

/**
 * Warns of what has been corrected or voided since a file was applied. The file is not applied
 * again, as it may be a late retry, so its sender must hear that the ledger no longer says the same.
 */
export async function changedSince(
  context: WriteContext,
  batch: ValidBatch,
  receipts: readonly Receipt[],
  pace: Pace,
): Promise<Problem[]> {
  const facts = context.book.at();
  const [first, last] = [receipts[0]?.first ?? Infinity, receipts.at(-1)?.last ?? Infinity];
  if (facts.logPosition <= last) return [];

  const changes = new Map<number, { readonly change: Fact; readonly line?: number }>();
  for (let logPosition = first; logPosition <= last; logPosition++) {
    const event = facts.event(logPosition);
    const change = event && facts.book.table(subjectOf(event).type).latest(subjectOf(event).data);
    if (change && change.logPosition > last && !isDeepStrictEqual(change.data, event.data))
      changes.set(change.logPosition, { change });
    if (pace.isDue) await pace.pause();
  }
  // A line that the ledger already agreed with left no event, so each is also tried.
  await pace.each(batch.commands, (command) => {
    for (const change of wouldReplace(context, command)) {
      if (change.logPosition > last) changes.set(change.logPosition, { change, line: command.line });
    }
  });
  if (changes.size === 0) return [];

  const summary =
    `This file was applied before, and ${counted(changes.size, 'fact')} of it changed since. Nothing was put back, as that ` +
    'would undo the change. To record the file again, send it with another reason or a new idempotency key.';
  const details = [...changes.values()].slice(0, MOST_PROBLEMS_LISTED - 1).map(({ change, line }) => ({
    message: `${capitalised(facts.describe(change))} was ${FactVoided.is(change) ? 'voided' : 'corrected'} by ${change.actor} in event ${change.logPosition}.`,
    line,
  }));
  return [{ message: summary }, ...details];
}
