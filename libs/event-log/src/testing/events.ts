import { randomUUID } from 'node:crypto';
import { type Envelope, FORMAT, GENESIS_HASH, hashOf } from '../envelope';
import { type EventStore } from '../event-store';

export const seal = (content, previousHash): Envelope => ({ ...content, hash: hashOf(content, previousHash) });

/** A chain of invented events that goes on from the end of `log`. */
export function eventsAfter(log: readonly Envelope[], count: number, fields: Partial<Envelope> = {}): Envelope[] {
  let previous = log.at(-1) ?? { position: 0, hash: GENESIS_HASH };
  return Array.from({ length: count }, () => {
    const logPosition = previous.position + 1;
    const content = {
      format: FORMAT,
      position: logPosition,
      id: randomUUID(),
      type: 'NoteTaken',
      schemaVersion: 1,
      recordedAt: '2024-03-20T09:00:00.000Z',
      actor: 'operator-1',
      approver: null,
      reason: null,
      commandId: null,
      inputDigest: null,
      supersedes: null,
      data: { note: `Note ${logPosition}` },
      ...fields,
    };
    return (previous = seal(content, previous.hash));
  });
}

/** Events of 300 kB each, of which an append to EventStoreDB takes three. Half the bytes are in two-byte letters. */
export function largeEventsAfter(log: readonly Envelope[], count: number): Envelope[] {
  return eventsAfter(log, count, { data: { note: 'éab'.repeat(75_000) } });
}

export async function readAll(store: EventStore, afterPosition = 0): Promise<Envelope[]> {
  const events: Envelope[] = [];
  for await (const page of store.read(afterPosition)) events.push(...page);
  return events;
}

/** Stands for a log in an assertion, which would otherwise print megabytes when it fails. */
export const idsOf = (events: readonly Envelope[]) => events.map(({ position, id }) => `${position} ${id}`);

export const idsIn = async (store: EventStore, afterPosition = 0) => idsOf(await readAll(store, afterPosition));

export async function* streamed(events: Iterable<Envelope>): AsyncIterable<Envelope> {
  yield* events;
}

/** A source that breaks after giving all of these, as when its writer crashes. */
export function* thenFailing(events: Iterable<Envelope>): Iterable<Envelope> {
  yield* events;
  throw new Error('The source broke');
}
