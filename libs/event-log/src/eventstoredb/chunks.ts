import { Refusal } from '@rollbook/conventions';
import { type Envelope } from '../envelope';

/** The server takes 1 MiB an append, counting each record's data, metadata and type. */
const APPEND_BYTES = 1024 * 1024;
/** Room for a record's metadata and type. */
const RECORD_OVERHEAD_BYTES = 512;

export type Events = Iterable<Envelope> | AsyncIterable<Envelope>;

/** As much of a batch as one append takes. */
export interface Chunk {
  readonly events: readonly Envelope[];
  readonly isLast: boolean;
}

function bytesOf(event: Envelope): number {
  const bytes = Buffer.byteLength(JSON.stringify(event));
  const most = APPEND_BYTES - RECORD_OVERHEAD_BYTES;
  if (bytes <= most) return bytes + RECORD_OVERHEAD_BYTES;
  throw new Refusal(
    'event-too-large',
    `The ${event.type} event for position ${event.position} takes ${bytes} bytes, and EventStoreDB holds at most ${most} in one. Nothing was written. Split the command into smaller ones.`,
  );
}

/** Cuts a batch into appends. The last is given only once the source has ended without a fault. */
export async function* chunksOf(batch: Events): AsyncIterable<Chunk> {
  let events: Envelope[] = [];
  let room = APPEND_BYTES;
  for await (const event of batch) {
    const bytes = bytesOf(event);
    if (bytes > room) {
      yield { events, isLast: false };
      [events, room] = [[], APPEND_BYTES];
    }
    events.push(event);
    room -= bytes;
  }
  if (events.length > 0) yield { events, isLast: true };
}
