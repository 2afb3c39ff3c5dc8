import { brokenAt, missingAt } from './chain';
import { type Envelope } from './envelope';

/** The most events in a page of a read. */
export const PAGE_SIZE = 1000;

/**
 * Gives what a store found from position `first` on, up to any gap, and refuses if that is not `count` events.
 * Those before the fault come first, so that a checker can find an earlier one.
 */
export function* storedPage(first: number, count: number, found: readonly unknown[]): Iterable<readonly Envelope[]> {
  const garbled = found.findIndex((value) => typeof value !== 'object' || value === null);
  const events = (garbled < 0 ? found : found.slice(0, garbled)) as readonly Envelope[];
  if (events.length > 0) yield events;
  if (garbled >= 0) throw brokenAt(first + garbled, 'what is stored there is not an event');
  if (events.length < count) throw missingAt(first + events.length);
}
