import { jsonEvent } from '@eventstore/db-client';
import { setTimeout as sleep } from 'node:timers/promises';
import { FORMAT } from '../envelope';
import { PositionTaken, StoreFailure } from '../event-store';
import { type Chunk, chunksOf, type Events } from './chunks';
import { type LedgerStream } from './ledger-stream';
import { endsBatch, type Mark, type Placed } from './marks';

/** A batch that has not grown for this share of the deadline is taken for abandoned. */
const STALL_SHARE = 0.4;
/** One that keeps growing is waited for this long, in deadlines. */
const WAIT_SHARE = 2;
const POLL_MS = 50;

/**
 * The tail to write after, once no one else seems to be writing. Waiting only keeps small commands from
 * starving a large batch. Safety lies in the expected revision: a writer who was passed cannot finish.
 */
async function awaitTurn(stream: LedgerStream, expectedPosition: number, giveUpAt: number): Promise<Placed> {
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
  }
}

/** Gives the new tail, or nothing if another writer came first. */
async function appendChunk(stream: LedgerStream, after: Placed, chunk: Chunk): Promise<Placed | undefined> {
  const end = after.position + chunk.events.length;
  const markAt = (position: number): Mark => ({
    format: FORMAT,
    position,
    committed: chunk.isLast && position === end ? end : after.committed,
    runStart: after.runStart,
  });
  // Records get ids of their own. With the events' ids, two restores of one export would each pass for the other's retry.
  const records = chunk.events.map((event, index) =>
    jsonEvent({ type: event.type, data: { ...event }, metadata: { ...markAt(after.position + 1 + index) } }),
  );
  const revision = await stream.appendAfter(after.revision, records, chunk.isLast);
  return revision === undefined ? undefined : { ...markAt(end), revision };
}

/** A batch goes on from the last finished one, in a new run if it passes over one that was not. */
function startAfter(tail: Placed): Placed {
  return endsBatch(tail) ? tail : { ...tail, position: tail.committed, runStart: tail.committed + 1 };
}

/** Adds a batch, all or nothing, and gives the new tail. `lastSeen` saves a read, and may be out of date. */
export async function writeBatch(
  stream: LedgerStream,
  expectedPosition: number,
  events: Events,
  lastSeen: Placed,
): Promise<Placed> {
  const giveUpAt = performance.now() + WAIT_SHARE * stream.deadlineMs;
  const nextTurn = (): Promise<Placed> => awaitTurn(stream, expectedPosition, giveUpAt);
  const start = endsBatch(lastSeen) && lastSeen.committed === expectedPosition ? lastSeen : await nextTurn();
  let written: Placed | undefined;
  for await (const chunk of chunksOf(events)) {
    written = written
      ? await appendChunk(stream, written, chunk)
      : // The stream may have grown by no more than an unfinished batch, which leaves the position free.
        ((await appendChunk(stream, startAfter(start), chunk)) ??
        (await appendChunk(stream, startAfter(await nextTurn()), chunk)));
    if (!written) throw new PositionTaken();
  }
  return written ?? nextTurn();
}

/** Waits for a batch that spans several appends, as a writer would. */
export async function awaitBatchInProgress(stream: LedgerStream): Promise<void> {
  const tail = await stream.tail();
  if (endsBatch(tail)) return;
  try {
    await awaitTurn(stream, tail.committed, performance.now() + WAIT_SHARE * stream.deadlineMs);
  } catch (error) {
    if (!(error instanceof PositionTaken)) throw error;
  }
}
