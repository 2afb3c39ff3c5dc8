import { setImmediate } from 'node:timers/promises';
import { type Fact } from '@rollbook/declarations';
import { type Ledger } from './ledger';

const EVENTS_BETWEEN_PAUSES = 1000;

/**
 * Gives each event after a position once it is durable, whoever wrote it, in order and one at a time. After a failure
 * it goes on, when the log next grows, from the event that was not taken. Returns the way to stop.
 */
export function subscribe(
  ledger: Ledger,
  afterPosition: number,
  onEvent: (event: Fact) => void | Promise<void>,
  onFailure: (error: unknown) => void,
): () => void {
  let delivered = afterPosition;
  let delivering = Promise.resolve();
  let isQueued = false;
  const stopped = new AbortController();
  const isStopped = (): boolean => stopped.signal.aborted;

  async function deliver(): Promise<void> {
    isQueued = false;
    if (isStopped()) return;
    const facts = await ledger.read();
    for (let event; (event = facts.event(delivered + 1)) && !isStopped();) {
      await onEvent(event);
      if (++delivered % EVENTS_BETWEEN_PAUSES === 0) await setImmediate();
    }
  }
  function wake(): void {
    if (isQueued) return;
    isQueued = true;
    delivering = delivering.then(() => ledger.retrying(deliver)).catch(onFailure);
  }

  const stopFollowing = ledger.follow(wake, onFailure);
  wake();
  return () => {
    stopped.abort();
    stopFollowing();
  };
}
