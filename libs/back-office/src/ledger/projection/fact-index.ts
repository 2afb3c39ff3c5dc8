import { type ArchivedKey, type Fact, type FactBook, subjectOf } from '@rollbook/declarations';
import { type Envelope } from '@rollbook/event-log';
import { CommandIds, type Receipt } from '../command-ids';
import { type CheckedMap } from './checked-map';

/** The positions of a first and a last event. */
type Span = readonly [first: number, last: number];

const keysOf = (type: string, group: string): string => `key\0${type}\0${group}\0`;
const groupsOf = (type: string): string => `group\0${type}\0`;
const runsOf = (type: string): string => `run\0${type}\0`;
const RECEIPTS = 'receipt\0';

/** Later positions sort first, so a scan from a position starts at the last entry up to it. */
const descending = (logPosition: number): string => String(Number.MAX_SAFE_INTEGER - logPosition);

/**
 * Finds positions in the projection. It has an entry for each key, for each group, for each run of consecutive events
 * about one type of fact, and for each command id.
 */
export class FactIndex {
  constructor(private readonly map: CheckedMap) {}

  latest(type: string, group: string, key: string): number | undefined {
    return (this.map.get(keysOf(type, group) + key) as Span | undefined)?.[1];
  }

  keys(type: string, group: string): ArchivedKey[] {
    return Array.from(this.map.scan(keysOf(type, group)), ([key, span]) => [key, ...(span as Span)]);
  }

  groups(type: string): (readonly [string, number])[] {
    return [...this.map.scan(groupsOf(type))] as [string, number][];
  }

  lastEventAt(type: string, logPosition: number): number | undefined {
    const run = this.#runAt(type, logPosition);
    return run && Math.min(run[1], logPosition);
  }

  receipt(id: string): Receipt | undefined {
    return this.map.get(RECEIPTS + id) as Receipt | undefined;
  }

  /** Adds the next events, which the book has folded. */
  add(book: FactBook, events: readonly (readonly [Envelope, Fact])[]): void {
    const changes = new Map<string, unknown>();
    const get = (key: string): unknown => changes.get(key) ?? this.map.get(key);
    const commandIds = new CommandIds({
      get: (id) => get(RECEIPTS + id) as Receipt | undefined,
      set: (id, receipt) => void changes.set(RECEIPTS + id, receipt),
    });
    let run: { type: string; span: [first: number, last: number] } | undefined;
    let last: { type: string; group: string; prefix: string } | undefined;
    for (const [envelope, event] of events) {
      const { logPosition, previous } = event;
      const { type, data } = subjectOf(event);
      const table = book.table(type);
      const group = table.groupOf(data);
      if (last?.type !== type || last.group !== group) {
        last = { type, group, prefix: keysOf(type, group) };
        changes.set(groupsOf(type) + group, get(groupsOf(type) + group) ?? logPosition);
      }
      const key = last.prefix + table.keyOf(data);
      changes.set(key, [previous ? (get(key) as Span)[0] : logPosition, logPosition]);
      if (run?.type !== type) {
        run = { type, span: [run ? logPosition : this.#startOfRun(type, logPosition), logPosition] };
        changes.set(runsOf(type) + descending(run.span[0]), run.span);
      }
      run.span[1] = logPosition;
      commandIds.note(envelope);
    }
    this.map.setAll(changes);
  }

  #startOfRun(type: string, logPosition: number): number {
    const [first, last] = this.#runAt(type, logPosition) ?? [];
    return first !== undefined && last === logPosition - 1 ? first : logPosition;
  }

  #runAt(type: string, logPosition: number): Span | undefined {
    for (const [, run] of this.map.scan(runsOf(type), descending(logPosition))) return run as Span;
    return undefined;
  }
}
