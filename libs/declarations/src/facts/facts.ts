import { type Fact } from './fact';
import { type FactHistory } from './fact-history';
import { type FactSchema } from './fact-schema';
import { type FactTable } from './fact-table';
import { subjectOf } from './voiding';

/** Called on each read of a table, with the key where only one fact was looked up. */
export type OnRead = (table: FactTable, key?: unknown) => void;

/** The facts that stood at one position of the log. Later events never change what it answers. */
export class Facts {
  /** The last event known here, which identifies the whole history up to it. */
  readonly head: Fact | undefined;

  constructor(
    readonly book: FactHistory,
    readonly logPosition: number,
    /** What each derivation has worked out. */
    readonly memos: Map<object, unknown> = book.memos,
    /** Set where a derivation is at work. */
    readonly onRead?: OnRead,
  ) {
    this.head = book.event(logPosition);
  }

  find<Data, Group extends keyof Data, Key extends keyof Data>(
    type: FactSchema<Data, Group, Key>,
    key: NoInfer<Pick<Data, Group | Key>>,
  ): Fact<Data> | undefined {
    return this.#read(type, key).find(key, this.logPosition) as Fact<Data> | undefined;
  }

  /** The facts of one group, in the order in which their keys were first entered. */
  within<Data, Group extends keyof Data, Key extends keyof Data>(
    type: FactSchema<Data, Group, Key>,
    group: NoInfer<Pick<Data, Group>>,
  ): Fact<Data>[] {
    return this.#read(type).within(group, this.logPosition) as Fact<Data>[];
  }

  /** Group by group, each in the order of first entry. */
  all<Data, Group extends keyof Data, Key extends keyof Data>(type: FactSchema<Data, Group, Key>): Fact<Data>[] {
    return this.#read(type).all(this.logPosition) as Fact<Data>[];
  }

  /** One standing fact of each group. It lists the groups without reading them. */
  firstOfEachGroup<Data, Group extends keyof Data, Key extends keyof Data>(
    type: FactSchema<Data, Group, Key>,
  ): Fact<Data>[] {
    return this.#read(type).firstOfEachGroup(this.logPosition) as Fact<Data>[];
  }

  /** Every event about one type of fact after a position, in the order of the log, with corrections and voidings. */
  events(type: { readonly type: string }, after = 0): Fact[] {
    return this.#read(type).events(this.logPosition, after);
  }

  /** The event at a position, even if it was corrected or voided since. */
  event(logPosition: number): Fact | undefined {
    return logPosition <= this.logPosition ? this.book.event(logPosition) : undefined;
  }

  /** The fact that now stands under the key of this one: itself, its correction, or nothing once voided. */
  standingFor({ type, data }: { readonly type: string; readonly data: unknown }): Fact | undefined {
    return this.#read({ type }, data).find(data, this.logPosition);
  }

  describe(event: Fact): string {
    const { type, data } = subjectOf(event);
    return this.book.table(type).type.describe(data);
  }

  /** The same ledger as known earlier. */
  at(logPosition: number): Facts {
    return new Facts(this.book, Math.min(logPosition, this.logPosition), this.memos);
  }

  /** The same facts, sharing no remembered value with the book. Given an empty map, everything is worked out anew. */
  withMemos(memos: Map<object, unknown>): Facts {
    return new Facts(this.book, this.logPosition, memos);
  }

  watchedBy(onRead: OnRead): Facts {
    return new Facts(this.book, this.logPosition, this.memos, onRead);
  }

  /**
   * The facts that may read differently here than in `other`, a state of the same ledger: those
   * added, corrected (in both forms) or voided in either. Takes time in step with their number.
   */
  changesFrom(other: Facts): Fact[] {
    const changed: Fact[] = [];
    let [ahead, behind] = [this.head, other.head];
    while (ahead !== behind) {
      if ((ahead?.logPosition ?? 0) < (behind?.logPosition ?? 0)) [ahead, behind] = [behind, ahead];
      if (!ahead) break;
      const subject = subjectOf(ahead);
      changed.push(subject);
      if (subject === ahead && ahead.previous) changed.push(subjectOf(ahead.previous));
      ahead = this.book.eventBefore(ahead);
    }
    return changed.reverse();
  }

  #read({ type }: { readonly type: string }, key?: unknown): FactTable {
    const table = this.book.table(type);
    this.onRead?.(table, key);
    return table;
  }
}
