import { setImmediate } from 'node:timers/promises';
import { Refusal } from '@rollbook/conventions';

const MS_BETWEEN_PAUSES = 15;

/** Long work stops now and then, to let a server answer others and to see whether its caller is still there. */
export class Pace {
  #dueAtMs = performance.now() + MS_BETWEEN_PAUSES;

  constructor(private readonly signal?: AbortSignal) {}

  get isDue(): boolean {
    return performance.now() >= this.#dueAtMs;
  }

  async pause(): Promise<void> {
    await setImmediate();
    this.requireWanted();
    this.#dueAtMs = performance.now() + MS_BETWEEN_PAUSES;
  }

  requireWanted(): void {
    if (this.signal?.aborted) throw new Refusal('abandoned', 'The work was called off. Nothing was written.');
  }

  /** Visits the items in order. It pauses only between two items, so a single command is never overtaken. */
  async each<Item>(
    items: Iterable<Item>,
    visit: (item: Item, index: number) => unknown,
    onPause?: (done: number) => void,
  ): Promise<void> {
    let done = 0;
    for (const item of items) {
      if (done > 0 && this.isDue) {
        onPause?.(done);
        await this.pause();
      }
      visit(item, done++);
    }
  }
}
