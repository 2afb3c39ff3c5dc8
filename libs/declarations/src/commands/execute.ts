import { isDeepStrictEqual } from 'node:util';
import { asStored, type Instant, Refusal, utcDateOf } from '@rollbook/conventions';
import { type Catalogue } from '../catalogue';
import { type FactBook, type Stamp } from '../facts/fact-book';
import { type Fact, type NewFact, supersededBy } from '../facts/fact-type';
import { reasonRequired } from './corrections';
import { requireDependentsHold } from './dependents';
import { type ValidCommand } from './validate';
import { eventAt, requireStanding } from './void';

export interface Issuer {
  readonly actor: string;
  readonly approver?: string;
  readonly now: Instant;
  readonly warn: (message: string) => void;
}

/** Adds what is new or corrected, in the form that it will have when read back from the log. */
function record(book: FactBook, decided: readonly NewFact[], stamp: Stamp): Fact[] {
  const events: Fact[] = [];
  for (const fact of decided) {
    const stored = { type: fact.type, data: asStored(fact.data) };
    const standing = book.table(stored.type).find(stored.data, book.position);
    if (standing && isDeepStrictEqual(standing.data, stored.data)) continue;
    if (standing && stamp.reason === null) throw reasonRequired(book.at(), standing, stored.data);
    events.push(book.evolve(stored, stamp));
  }
  return events;
}

/**
 * Decides one command and evolves the book by its events, which it returns. After a refusal the
 * caller rewinds the book.
 */
export function executeCommand(catalogue: Catalogue, book: FactBook, command: ValidCommand, issuer: Issuer): Fact[] {
  const { actor, approver = null, now, warn } = issuer;
  const { reason, supersedes: position } = command.annotations;
  const stamp = { recordedAt: now, actor, approver, reason: reason ?? null };
  const before = book.at();

  const supersedes = position === undefined ? undefined : eventAt(before, position, 'supersedes');
  if (supersedes) requireStanding(before, supersedes, 'supersedes');

  const context = { now, today: utcDateOf(now), actor, reason, supersedes, warn };
  const events = record(book, command.declaration.decide(before, command.fields, context), stamp);
  if (events.length === 0) return events;

  if (supersedes && !events.some((event) => event.previous === supersedes)) {
    const message = `supersedes names ${before.describe(supersedes)}, which this command does not correct. To move a fact to another key, void it and enter it again.`;
    throw new Refusal('supersedes-another-fact', message, { field: 'supersedes' });
  }
  for (const follow of catalogue.consequences) {
    for (const event of record(book, follow(book.at(), events), stamp)) events.push(event);
  }
  requireDependentsHold(
    before,
    book.at(),
    events.filter((event) => supersededBy(event) !== undefined),
  );
  return events;
}
