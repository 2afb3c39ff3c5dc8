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

/** The event as it is stored, with a hash that follows on from the one before. */
export function sealed(book: FactBook, event: PendingEvent, previousHash: string): Envelope {
  const content = contentOf(book, event);
  // After a spread, V8 would give every envelope a shape of its own, which slows all that reads it.
  return Object.assign(content, { hash: hashOf(content, previousHash) });
}
