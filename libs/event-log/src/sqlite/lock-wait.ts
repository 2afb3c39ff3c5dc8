import { setTimeout as sleep } from 'node:timers/promises';
import { StoreFailure } from '../event-store';
import { guarded } from './sqlite-failures';

const LONGEST_PAUSE_MS = 20;

/** Repeats some work on a database for as long as it is locked, up to a limit. Other work goes on meanwhile. */
export async function whenUnlocked<Result>(
  path: string,
  waitMs: number,
  work: () => Result,
  signal?: AbortSignal,
): Promise<Result> {
  const giveUpAt = performance.now() + waitMs;
  for (let pauseMs = 1; ; pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS)) {
    signal?.throwIfAborted();
    try {
      return guarded(path, work);
    } catch (error) {
      const isLocked = error instanceof StoreFailure && error.code === 'store-locked';
      if (!isLocked || performance.now() >= giveUpAt) throw error;
    }
    await sleep(pauseMs);
  }
}
