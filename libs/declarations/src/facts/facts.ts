import { type FactBook } from './fact-book';
import { type FactTable } from './fact-table';
import { type Fact, type FactType, subjectOf } from './fact-type';

/** The facts that stood at one position of the log. Later events never change what it answers. */
export class Facts {
  /** The last event known here, which identifies the whole history up to it. */
  readonly head: Fact | undefined;

  constructor(
    readonly book: FactBook,
    readonly position: number,
    /** Where a derivation is at work, the tables that it has read. */
    readonly reads?: Set<FactTable>,
  ) {
    this.head = book.event(position);
  }

  find<Data, Group extends keyof Data, Key extends keyof Data>(
    type: FactType<Data, Group, Key>,
    key: NoInfer<Pick<Data, Group | Key>>,
  ): Fact<Data> | undefined {
    return this.#read(type).find(key, this.position) as Fact<Data> | undefined;
  }

  /** The facts of one group, in the order in which their keys were first entered. */
  within<Data, Group extends keyof Data, Key extends keyof Data>(
    type: FactType<Data, Group, Key>,
    group: NoInfer<Pick<Data, Group>>,
  ): Fact<Data>[] {
    return this.#read(type).within(group, this.position) as Fact<Data>[];
  }

  /** Group by group, each in the order of first entry. */
  all<Data, Group extends keyof Data, Key extends keyof Data>(type: FactType<Data, Group, Key>): Fact<Data>[] {
    return this.#read(type).all(this.position) as Fact<Data>[];
  }

  /** The event at a position, even if it was corrected or voided since. */
  event(position: number): Fact | undefined {
    return position <= this.position ? this.book.event(position) : undefined;
  }

  /** The fact that now stands under the key of this one: itself, its correction, or nothing once voided. */
  standingFor({ type, data }: { readonly type: string; readonly data: unknown }): Fact | undefined {
    return this.#read({ type }).find(data, this.position);
  }

  describe(event: Fact): string {
    const { type, data } = subjectOf(event);
    return this.book.table(type).type.describe(data);
  }

  /** The same ledger as known earlier. */
  at(position: number): Facts {
    return new Facts(this.book, Math.min(position, this.position));
  }

  /**
   * The facts that may read differently here than in `other`, a state of the same ledger: those
   * added, corrected (in both forms) or voided in either. Takes time in step with their number.
   */
  changesFrom(other: Facts): Fact[] {
    const changed: Fact[] = [];
    let [ahead, behind] = [this.head, other.head];
    while (ahead !== behind) {
      if ((ahead?.position ?? 0) < (behind?.position ?? 0)) [ahead, behind] = [behind, ahead];
      if (!ahead) break;
      const subject = subjectOf(ahead);
      changed.push(subject);
      if (subject === ahead && ahead.previous) changed.push(subjectOf(ahead.previous));
      ahead = this.book.eventBefore(ahead);
    }
    return changed.reverse();
  }

  #read({ type }: { readonly type: string }): FactTable {
    const table = this.book.table(type);
    this.reads?.add(table);
    return table;
  }
}

/** The position at which a fact was first entered, which its corrections keep. */
export function firstPosition(fact: Fact): number {
  return fact.previous?.type === fact.type ? firstPosition(fact.previous) : fact.position;
}
