import { isDeepStrictEqual } from 'node:util';
import { asStored, type Instant, Refusal, utcDateOf } from '@rollbook/conventions';
import { type Catalogue } from '../catalogue';
import { type FactBook, type EventStamp } from '../facts/fact-book';
import { type Fact, type NewFact, type Origin, supersededBy } from '../facts/fact-type';
import { type Warn } from './command';
import { reasonRequired } from './corrections';
import { requireDependentsHold } from './dependents';
import { type ValidCommand } from './validate';
import { eventAt, requireStanding } from './void';

export interface Issuer {
  readonly actor: string;
  readonly approver?: string;
  readonly origin?: Origin;
  /** Set where the command has no id itself, but came in a batch under a key. */
  readonly hasOwnId?: boolean;
  /** Set where the caller will call `recordConsequences` itself, once for a whole batch. */
  readonly defersConsequences?: boolean;
  readonly now: Instant;
  readonly warn: Warn;
}

/** Adds what is new or corrected, in the form that it will have when read back from the log. */
function record(book: FactBook, decided: readonly NewFact[], stamp: EventStamp): Fact[] {
  const events: Fact[] = [];
  for (const fact of decided) {
    const stored = { type: fact.type, data: asStored(fact.data) };
    const standing = book.table(stored.type).find(stored.data, book.logPosition);
    if (standing && isDeepStrictEqual(standing.data, stored.data)) continue;
    if (standing && stamp.reason === null) throw reasonRequired(book.at(), standing, stored.data);
    events.push(book.evolve(stored, stamp));
  }
  return events;
}

/**
 * Records the consequences of some events. They take the actor and time of the last event, and the reason of the last
 * correction if there is one.
 */
function addConsequences(catalogue: Catalogue, book: FactBook, events: readonly Fact[], warn: Warn): Fact[] {
  const last = events.at(-1);
  if (!last) return [];
  const { recordedAt, actor, approver, origin } = last;
  const { reason } = events.findLast((event) => supersededBy(event) !== undefined) ?? last;
  const stamp = { recordedAt, actor, approver, reason, origin };
  return catalogue.consequences.flatMap((consequences) => record(book, consequences(book.at(), events, warn), stamp));
}

/**
 * Decides one command and evolves the book by its events, which it returns. After a refusal the
 * caller rewinds the book.
 */
export function executeCommand(catalogue: Catalogue, book: FactBook, command: ValidCommand, issuer: Issuer): Fact[] {
  const { actor, approver = null, origin, now, warn } = issuer;
  const { reason, commandId, supersedes: logPosition } = command.annotations;
  const stamp = { recordedAt: now, actor, approver, reason: reason ?? null, origin };
  const before = book.at();

  const supersedes = logPosition === undefined ? undefined : eventAt(before, logPosition, 'supersedes');
  if (supersedes) requireStanding(before, supersedes, 'supersedes');

  const hasOwnId = commandId !== undefined || issuer.hasOwnId === true;
  const context = { now, today: utcDateOf(now), actor, reason, supersedes, hasOwnId, warn };
  const events = record(book, command.declaration.decide(before, command.fields, context), stamp);
  if (events.length === 0) return events;

  if (supersedes && !events.some((event) => event.previous === supersedes)) {
    const message = `supersedes names ${before.describe(supersedes)}, which this command does not correct. To move a fact to another key, void it and enter it again.`;
    throw new Refusal('supersedes-another-fact', message, { field: 'supersedes' });
  }
  if (!issuer.defersConsequences)
    for (const event of addConsequences(catalogue, book, events, warn)) events.push(event);
  requireDependentsHold(before, book.at(), events, warn);
  return events;
}

/** Adds what follows from the events of a batch whose commands deferred it, and returns that. */
export function recordConsequences(catalogue: Catalogue, book: FactBook, events: readonly Fact[], warn: Warn): Fact[] {
  const before = book.at();
  const followed = addConsequences(catalogue, book, events, warn);
  requireDependentsHold(before, book.at(), followed, warn);
  return followed;
}
