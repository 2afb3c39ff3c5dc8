import { setImmediate } from 'node:timers/promises';

const ITEMS_A_SLICE = 2000;

/** Lets other requests be answered, and then stops the work if its request was cancelled meanwhile. */
export async function letOthersRun(signal?: AbortSignal): Promise<void> {
  await setImmediate();
  signal?.throwIfAborted();
}

/** A list in parts, with other requests answered between them. A short list comes whole, with no wait. */
export async function* slicesOf<Item>(items: readonly Item[], signal?: AbortSignal): AsyncIterable<readonly Item[]> {
  for (let start = 0; start < items.length; start += ITEMS_A_SLICE) {
    if (start > 0) await letOthersRun(signal);
    yield items.slice(start, start + ITEMS_A_SLICE);
  }
}

export const isLongList = (value: unknown): value is unknown[] => Array.isArray(value) && value.length > ITEMS_A_SLICE;
