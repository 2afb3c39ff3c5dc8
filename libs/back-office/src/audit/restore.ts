import { asStored, Refusal } from '@rollbook/conventions';
import { brokenAt, type Envelope, type EventStore, PositionTaken } from '@rollbook/event-log';
import { Fold } from '../ledger/fold';
import { saysMoreFollows } from './export-text';
import { HeadSearch } from './known-head';

export interface RestoreRequest {
  /** An export: one envelope a line. */
  readonly lines: AsyncIterable<string>;
  /** A hash that the export must contain. One that was cut short is taken only if this is its last. */
  readonly head?: string;
  readonly onProgress?: (eventsRead: number) => void;
}

export interface Restored {
  readonly events: number;
  readonly head: string;
}

const EVENTS_BETWEEN_SAVES = 1000;

function parse(line: string, logPosition: number): unknown {
  try {
    const parsed = JSON.parse(line) as { data: unknown };
    // The order of keys is outside the hash, so it must not reach the state.
    return { ...parsed, data: asStored(parsed.data) };
  } catch {
    throw brokenAt(logPosition, 'it is not a whole JSON object');
  }
}

function cutShortAfter({ logPosition, hash }: Fold): Refusal {
  return new Refusal(
    'export-cut-short',
    `The export was cut short: its last line, event ${logPosition}, says that more follows. Nothing was restored. ` +
      `Export again. To restore just this much on purpose, give the head ${hash}.`,
  );
}

async function* checked(
  fold: Fold,
  search: HeadSearch,
  { lines, onProgress }: RestoreRequest,
): AsyncIterable<Envelope> {
  let [number, isCutShort] = [0, false];
  for await (const untrimmed of lines) {
    number++;
    const line = untrimmed.trim();
    if (line === '') continue;
    isCutShort = saysMoreFollows(line);
    let envelope: Envelope;
    try {
      envelope = fold.accept(parse(line, fold.logPosition + 1));
    } catch (error) {
      throw error instanceof Refusal ? error.atLine(number) : error;
    }
    search.see(envelope);
    onProgress?.(envelope.position);
    yield envelope;
    if (envelope.position % EVENTS_BETWEEN_SAVES === 0) await fold.save();
  }
  if (fold.logPosition === 0) throw new Refusal('empty-export', 'The file holds no events. Check that the export ran.');
  if (search.requireFound() !== fold.logPosition && isCutShort) throw cutShortAfter(fold);
}

export async function restore(store: EventStore, request: RestoreRequest): Promise<Restored> {
  const search = new HeadSearch(request.head);
  const fold = Fold.scratch();
  try {
    await store.restore(checked(fold, search, request));
    return { events: fold.logPosition, head: fold.hash };
  } catch (error) {
    if (!(error instanceof PositionTaken)) throw error;
    const message = `${store.name} already holds events. Restore goes only into an empty store: name a new one.`;
    throw new Refusal('store-not-empty', message);
  } finally {
    fold.close();
  }
}
