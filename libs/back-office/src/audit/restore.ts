import { asStored, Refusal } from '@rollbook/conventions';
import { brokenAt, type Envelope, type EventStore, PositionTaken } from '@rollbook/event-log';
import { CheckedReplay } from './checked-replay';

export interface RestoreRequest {
  /** An export: one envelope a line. */
  readonly lines: AsyncIterable<string>;
  /** A hash that the export must contain. Only this shows that it was not cut short. */
  readonly head?: string;
  readonly onProgress?: (eventsRead: number) => void;
}

export interface Restored {
  readonly events: number;
  readonly head: string;
}

function parse(line: string, position: number): unknown {
  try {
    const parsed = JSON.parse(line) as { data: unknown };
    // The order of keys is outside the hash, so it must not reach the state.
    return { ...parsed, data: asStored(parsed.data) };
  } catch {
    throw brokenAt(position, 'it is not a whole JSON object');
  }
}

export async function restore(store: EventStore, { lines, head, onProgress }: RestoreRequest): Promise<Restored> {
  const replay = new CheckedReplay(head);
  async function* checked(): AsyncIterable<Envelope> {
    let number = 0;
    for await (const line of lines) {
      number++;
      if (line.trim() === '') continue;
      let envelope: Envelope;
      try {
        envelope = replay.accept(parse(line.trim(), replay.chain.position + 1));
      } catch (error) {
        throw error instanceof Refusal ? error.atLine(number) : error;
      }
      onProgress?.(envelope.position);
      yield envelope;
    }
    if (replay.chain.position === 0)
      throw new Refusal('empty-export', 'The file holds no events. Check that the export ran.');
    replay.requireHead();
  }
  try {
    await store.restore(checked());
  } catch (error) {
    if (!(error instanceof PositionTaken)) throw error;
    throw new Refusal(
      'store-not-empty',
      `${store.name} already holds events. Restore goes only into an empty store: name a new one.`,
    );
  }
  return { events: replay.chain.position, head: replay.chain.hash };
}
