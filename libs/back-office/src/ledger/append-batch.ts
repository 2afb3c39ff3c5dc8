import { setImmediate } from 'node:timers/promises';
import { type Instant } from '@rollbook/conventions';
import { type FactBook } from '@rollbook/declarations';
import { type Envelope, type EventStore } from '@rollbook/event-log';
import { type Fold } from './fold';
import { type PendingEvent, sealed } from './pending-events';
import { replayEvent } from './replay';

const EVENTS_BETWEEN_PAUSES = 5000;

/** Takes events back from a book, letting other work run meanwhile. */
export async function rewind(book: FactBook, logPosition: number): Promise<void> {
  while (book.logPosition - logPosition > EVENTS_BETWEEN_PAUSES) {
    book.rewindTo(book.logPosition - EVENTS_BETWEEN_PAUSES);
    await setImmediate();
  }
  book.rewindTo(logPosition);
}

/** Stores the events that the fold's book has gained. Their time is asked for once the store is ready to take them. */
export async function appendBatch(
  store: EventStore,
  { book, logPosition, hash }: Fold,
  events: readonly PendingEvent[],
  timeNow: () => Instant,
  signal?: AbortSignal,
): Promise<Envelope[]> {
  if (logPosition + events.length !== book.logPosition)
    throw new Error('The events to store are not those of the book');
  const envelopes: Envelope[] = [];
  function* sealing(): Iterable<Envelope> {
    const recordedAt = timeNow();
    for (const event of events) {
      const stamped = event.fact.recordedAt === recordedAt ? event : { ...event, fact: { ...event.fact, recordedAt } };
      const envelope = sealed(book, stamped, envelopes.at(-1)?.hash ?? hash);
      envelopes.push(envelope);
      yield envelope;
    }
  }
  await store.append(logPosition, sealing(), { expectedHash: hash, signal });
  return envelopes;
}

/** Brings a fold up to the events that were just appended from its book, and to the time that they were stored with. */
export async function noteAppended(fold: Fold, envelopes: readonly Envelope[]): Promise<void> {
  const { book, logPosition } = fold;
  if (book.event(logPosition + 1)?.recordedAt !== envelopes[0]?.recordedAt) await rewind(book, logPosition);
  for (const envelope of envelopes) {
    fold.noteStored(envelope, book.event(envelope.position) ?? replayEvent(book, envelope));
    if ((envelope.position - logPosition) % EVENTS_BETWEEN_PAUSES === 0) await setImmediate();
  }
}
