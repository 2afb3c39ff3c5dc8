import { setTimeout as sleep } from 'node:timers/promises';
import { type LedgerStream } from './ledger-stream';
import { endsBatch, type RecordMetadata } from './record-place';

const RESUBSCRIBE_PAUSE_MS = 100;
const OUTAGE_PAUSE_MS = 1000;

/**
 * Calls back at the end of each batch, until stopped. A subscription is only a signal to read, so none
 * holds a checkpoint: each starts from the tail, after a call that covers whatever came before it.
 * A silent one is renewed too, as nothing tells it from a dead one.
 */
export async function watchLog(stream: LedgerStream, onChange: () => void, stop: AbortSignal): Promise<void> {
  const stopped = (): boolean => stop.aborted;
  const onRecord = (place: RecordMetadata): void => {
    if (endsBatch(place) && !stopped()) onChange();
  };
  while (!stopped()) {
    // On a fault the watcher is called all the same. It reads next, and meets the fault there.
    const tail = await stream.tail().catch(() => undefined);
    if (stopped()) return;
    onChange();
    try {
      if (tail) await stream.follow(tail.revision, onRecord, stop);
    } catch {
      // Whatever ended the subscription, the remedy is another.
    }
    await sleep(tail ? RESUBSCRIBE_PAUSE_MS : OUTAGE_PAUSE_MS, null, { signal: stop }).catch(() => undefined);
  }
}
