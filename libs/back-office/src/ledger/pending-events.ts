import { randomUUID } from 'node:crypto';
import { type Fact, type FactBook, supersededBy } from '@rollbook/declarations';
import { type Envelope, FORMAT, hashOf } from '@rollbook/event-log';

/** An event that has been decided and is not yet stored. */
export interface PendingEvent extends Pick<Envelope, 'commandId' | 'inputDigest'> {
  readonly fact: Fact;
}

function contentOf(book: FactBook, { fact, commandId, inputDigest }: PendingEvent): Omit<Envelope, 'hash'> {
  const { logPosition, type, recordedAt, actor, approver, reason, origin, data } = fact;
  const content = {
    format: FORMAT,
    position: logPosition,
    id: randomUUID(),
    type,
    schemaVersion: book.table(type).schemaVersion,
    recordedAt,
    actor,
    approver,
    reason,
    commandId,
    inputDigest,
    supersedes: supersededBy(fact) ?? null,
    data,
  };
  return origin ? Object.assign(content, { origin }) : content;
}

/** Seals each event as the store asks for it, so that a large batch is never held twice, and moves the chain's hash on. */
export function* sealed(book: FactBook, events: readonly PendingEvent[], chain: { hash: string }): Iterable<Envelope> {
  for (const event of events) {
    const content = contentOf(book, event);
    chain.hash = hashOf(content, chain.hash);
    // After a spread, V8 would give every envelope a shape of its own, which slows all that reads it.
    yield Object.assign(content, { hash: chain.hash });
  }
}
