import { type Instant, lastWhere, Refusal } from '@rollbook/conventions';
import { FactTable } from './fact-table';
import { type AnyFactType, type Fact, FactVoided, type NewFact, subjectOf } from './fact-type';
import { Facts } from './facts';

/** Who recorded an event, when and why. */
export type Stamp = Pick<Fact, 'recordedAt' | 'actor' | 'approver' | 'reason'>;

/**
 * The state of a ledger: the fold of its events. Nothing is overwritten, so `at` reads it as known
 * at any position with no replay, and `rewindTo` takes back the events of a dry run or a lost race.
 */
export class FactBook {
  readonly #events: Fact[] = [];
  readonly #tables = new Map<string, FactTable>();
  /** For an event that was taken back, the one that stood before it. */
  readonly #beforeDiscarded = new WeakMap<Fact, Fact | undefined>();
  /** What each derivation has worked out from this book. */
  readonly memos = new Map<object, unknown>();

  constructor(readonly types: readonly AnyFactType[]) {
    for (const type of [FactVoided, ...types]) {
      if (this.#tables.has(type.type)) throw new Error(`Two fact types are called ${type.type}`);
      this.#tables.set(type.type, new FactTable(type));
    }
  }

  get position(): number {
    return this.#events.length;
  }

  at(position: number = this.position): Facts {
    return new Facts(this, position);
  }

  /** The position of the last event recorded at or before the instant; 0 if there is none. */
  positionAt(instant: Instant): number {
    return lastWhere(this.#events, (event) => event.recordedAt <= instant)?.position ?? 0;
  }

  event(position: number): Fact | undefined {
    return this.#events[position - 1];
  }

  /** The event before this one, in the history that it belongs or belonged to. */
  eventBefore(event: Fact): Fact | undefined {
    return this.#beforeDiscarded.has(event) ? this.#beforeDiscarded.get(event) : this.event(event.position - 1);
  }

  table(type: string): FactTable {
    const table = this.#tables.get(type);
    if (table) return table;
    throw new Refusal('newer-ledger', `This release does not know the event type ${type}. Upgrade Rollbook.`);
  }

  evolve({ type, data }: NewFact, { recordedAt, actor, approver, reason }: Stamp): Fact {
    const last = this.#events.at(-1);
    const table = this.table(type);
    const event = {
      position: this.#events.length + 1,
      // Equal strings are shared, as a million events would each hold their own.
      type: table.type.type,
      data,
      recordedAt: last?.recordedAt === recordedAt ? last.recordedAt : recordedAt,
      actor: last?.actor === actor ? last.actor : actor,
      approver,
      reason,
      previous: undefined,
    };
    const voided = type === FactVoided.type ? this.#voidedBy(event) : undefined;
    if (voided) this.table(voided.type).add(event, voided.data);
    else table.add(event, data);
    this.#events.push(event);
    return event;
  }

  rewindTo(position: number): void {
    for (let event = this.#events.at(-1); event && event.position > position; event = this.#events.at(-1)) {
      const { type, data } = subjectOf(event);
      this.table(type).removeLast(data);
      this.#events.pop();
      this.#beforeDiscarded.set(event, this.#events.at(-1));
    }
  }

  #voidedBy(event: Fact): Fact {
    const voided = FactVoided.is(event) ? this.event(event.data.position) : undefined;
    if (voided && this.table(voided.type).find(voided.data, this.position) === voided) return voided;
    throw new Refusal(
      'damaged-ledger',
      `Position ${event.position} voids a fact that does not stand. Run rollbook verify.`,
    );
  }
}
