import { type Instant } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type Clock } from './clock';

/**
 * A batch starts to be appended within this long of the time stamped on it, or is given a later one. So a reader who
 * waits this long after a time, and then for any append under way, has every event that can be stamped with it.
 */
export const MOST_DELAY_MS = 100;

/** The longest that an append can take. An append that is still under way cannot be stamped further back than this. */
export const LONGEST_APPEND_MS = 300_000;

/** Chooses the time of new events: never before the last event, and after any time that has been read as known. */
export class RecordingTime {
  #earliest: Instant = '';

  constructor(private readonly clock: Clock) {}

  after({ head }: Facts): Instant {
    let time = this.clock();
    if (head && head.recordedAt > time) time = head.recordedAt;
    return this.#earliest > time ? this.#earliest : time;
  }

  /** The time for events that were decided as of `decidedAt`, a while ago, and are being appended. */
  atAppend(before: Facts, decidedAt: Instant, delayMs: number): Instant {
    if (delayMs <= MOST_DELAY_MS && decidedAt >= this.#earliest) return decidedAt;
    const time = this.after(before);
    return time > decidedAt ? time : decidedAt;
  }

  closeThrough(instant: Instant): void {
    if (instant >= this.#earliest) this.#earliest = new Date(Date.parse(instant) + 1).toISOString();
  }
}
