import { jsonEvent } from '@eventstore/db-client';
import { setTimeout as sleep } from 'node:timers/promises';
import { FORMAT } from '../envelope';
import { anotherEventAt, type AppendOptions, PositionTaken, StoreFailure } from '../event-store';
import { type Chunk, chunksOf, type Events } from './chunks';
import { type LedgerStream } from './ledger-stream';
import { readLog } from './read-log';
import { endsBatch, type RecordMetadata, type RecordPlace } from './record-place';

/** A batch that has not grown for this share of the deadline is taken for abandoned. */
const STALL_SHARE = 0.4;
/** One that keeps growing is waited for this long, in deadlines. */
const WAIT_SHARE = 2;
const POLL_MS = 50;

/**
 * The tail to write after, once no one else seems to be writing. Waiting only keeps small commands from
 * starving a large batch. Safety lies in the expected revision: a writer who was passed cannot finish.
 */
async function awaitQuietTail(
  stream: LedgerStream,
  expectedPosition: number,
  giveUpAt: number,
  signal?: AbortSignal,
): Promise<RecordPlace> {
  let seen = { revision: NaN, at: 0 };
  for (;;) {
    const tail = await stream.tail();
    const now = performance.now();
    if (tail.committed !== expectedPosition) throw new PositionTaken();
    if (endsBatch(tail)) return tail;
    if (tail.revision === seen.revision) {
      if (now - seen.at >= STALL_SHARE * stream.deadlineMs) return tail;
    } else if (now < giveUpAt) {
      seen = { revision: tail.revision, at: now };
    } else {
      throw new StoreFailure(
        'store-locked',
        `The ledger ${stream.name} is taking a large batch from another writer. Nothing was written. Try again when that has finished.`,
      );
    }
    await sleep(POLL_MS);
    signal?.throwIfAborted();
  }
}

/** Gives the new tail, or nothing if another writer came first. */
async function appendChunk(stream: LedgerStream, after: RecordPlace, chunk: Chunk): Promise<RecordPlace | undefined> {
  const end = after.position + chunk.events.length;
  const metadataAt = (logPosition: number): RecordMetadata => ({
    format: FORMAT,
    position: logPosition,
    committed: chunk.isLast && logPosition === end ? end : after.committed,
    runStart: after.runStart,
  });
  // Records get ids of their own. With the events' ids, two restores of one export would each pass for the other's retry.
  const records = chunk.events.map((event, index) =>
    jsonEvent({ type: event.type, data: { ...event }, metadata: { ...metadataAt(after.position + 1 + index) } }),
  );
  const revision = await stream.appendAfter(after.revision, records, chunk.isLast);
  return revision === undefined ? undefined : { ...metadataAt(end), revision, hash: chunk.events.at(-1)?.hash };
}

/** A batch goes on from the last finished one, in a new run if it passes over one that was not. */
function startAfter(tail: RecordPlace): RecordPlace {
  return endsBatch(tail) ? tail : { ...tail, position: tail.committed, runStart: tail.committed + 1 };
}

/** A stream that was deleted and filled again may end at the same position of another history. */
async function requireHash(stream: LedgerStream, tail: RecordPlace, hash: string): Promise<void> {
  for await (const [last] of readLog(stream, tail.committed - 1, tail)) if (last?.hash === hash) return;
  throw anotherEventAt(stream.name, tail.committed);
}

/** Adds a batch, all or nothing, and gives the new tail. `lastSeen` saves a read, and may be out of date. */
export async function writeBatch(
  stream: LedgerStream,
  expectedPosition: number,
  events: Events,
  lastSeen: RecordPlace,
  { expectedHash, signal }: AppendOptions,
): Promise<RecordPlace> {
  const giveUpAt = performance.now() + WAIT_SHARE * stream.deadlineMs;
  const hashToFind = expectedPosition === 0 ? undefined : expectedHash;
  const quietTail = async (): Promise<RecordPlace> => {
    const tail = await awaitQuietTail(stream, expectedPosition, giveUpAt, signal);
    if (hashToFind !== undefined) await requireHash(stream, tail, hashToFind);
    return tail;
  };
  const isAtEnd = endsBatch(lastSeen) && lastSeen.committed === expectedPosition;
  const start = isAtEnd && (hashToFind ?? lastSeen.hash) === lastSeen.hash ? lastSeen : await quietTail();
  let written: RecordPlace | undefined;
  for await (const chunk of chunksOf(events)) {
    signal?.throwIfAborted();
    written = written
      ? await appendChunk(stream, written, chunk)
      : // The stream may have grown by no more than an unfinished batch, which leaves the position free.
        ((await appendChunk(stream, startAfter(start), chunk)) ??
        (await appendChunk(stream, startAfter(await quietTail()), chunk)));
    if (!written) throw new PositionTaken();
  }
  return written ?? quietTail();
}

/** Waits for a batch that spans several appends, as a writer would. */
export async function awaitBatchInProgress(stream: LedgerStream): Promise<void> {
  const tail = await stream.tail();
  if (endsBatch(tail)) return;
  try {
    await awaitQuietTail(stream, tail.committed, performance.now() + WAIT_SHARE * stream.deadlineMs);
  } catch (error) {
    if (!(error instanceof PositionTaken)) throw error;
  }
}
