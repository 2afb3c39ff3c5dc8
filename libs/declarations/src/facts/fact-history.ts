import { type Instant, Refusal } from '@rollbook/conventions';
import { ArchivedFacts } from './archived-facts';
import { type Fact, type NewFact, type EventStamp } from './fact';
import { type FactArchive } from './fact-archive';
import { type AnyFactSchema } from './fact-schema';
import { FactTable } from './fact-table';
import { isVoiding, subjectOf, VOIDING } from './voiding';
import { LoadedEvents } from './loaded-events';

/**
 * A ledger's events, by position and in a table for each type of fact. Nothing is overwritten, and
 * `rewindTo` takes back the events of a dry run or a lost race.
 */
export class FactHistory {
  #archived: ArchivedFacts | undefined;
  readonly #loaded = new LoadedEvents();
  /** How many of the events in memory are ready to be left to an archive. */
  #prepared = 0;
  /** The events after the archive. */
  #events: Fact[] = [];
  readonly #tables = new Map<string, FactTable>();
  /** For an event that was taken back, the one that stood before it. */
  readonly #beforeDiscarded = new WeakMap<Fact, Fact | undefined>();
  /** What each derivation has worked out from this book. */
  readonly memos = new Map<object, unknown>();

  constructor(readonly types: readonly AnyFactSchema[]) {
    for (const type of [VOIDING, ...types]) {
      if (this.#tables.has(type.type)) throw new Error(`Two fact types are called ${type.type}`);
      this.#tables.set(type.type, new FactTable(type));
    }
  }

  get logPosition(): number {
    return this.archivedThrough + this.#events.length;
  }

  /** The events up to this position are read from an archive as they are needed, and cannot be taken back. */
  get archivedThrough(): number {
    return this.#archived?.logPosition ?? 0;
  }

  /** Does the slow part of `readFrom` ahead of it, and yields after each event. None of them may then be taken back. */
  *preparingToArchive(): Iterable<void> {
    yield* this.#loaded.sweeping();
    for (const event of this.#events.slice(this.#prepared)) {
      this.#loaded.holdWeakly(event);
      this.#prepared++;
      yield;
    }
  }

  /** Goes on from a position of an archive, which must hold every event of this book. */
  readFrom(archive: FactArchive, logPosition: number): void {
    const archived = new ArchivedFacts(archive, logPosition, this.#loaded);
    for (const event of this.#events.slice(this.#prepared)) this.#loaded.holdWeakly(event);
    this.#prepared = 0;
    for (const table of this.#tables.values()) table.readFrom(archived);
    this.#archived = archived;
    this.#events = [];
  }

  /** Runs a reading, but throws LoadLimitReached before it loads more than so many facts of the archive as whole groups. */
  withLoadLimit<Value>(limit: number, read: () => Value): Value {
    const archived = this.#archived;
    if (!archived) return read();
    archived.loadLimit = limit;
    try {
      return read();
    } finally {
      archived.loadLimit = Infinity;
    }
  }

  /** The position of the last event recorded at or before the instant; 0 if there is none. */
  logPositionAt(instant: Instant): number {
    let [low, high] = [0, this.logPosition];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.event(middle)?.recordedAt ?? '') <= instant) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  event(logPosition: number): Fact | undefined {
    if (logPosition > this.archivedThrough) return this.#events[logPosition - this.archivedThrough - 1];
    return Number.isInteger(logPosition) && logPosition > 0 ? this.#archived?.event(logPosition) : undefined;
  }

  /** The event before this one. For an event that was taken back, it is the one that preceded it then. */
  eventBefore(event: Fact): Fact | undefined {
    return this.#beforeDiscarded.has(event) ? this.#beforeDiscarded.get(event) : this.event(event.logPosition - 1);
  }

  table(type: string): FactTable {
    const table = this.#tables.get(type);
    if (table) return table;
    throw new Refusal('newer-ledger', `This release does not know the event type ${type}. Upgrade Rollbook.`);
  }

  evolve({ type, data }: NewFact, { recordedAt, actor, approver, reason, origin }: EventStamp): Fact {
    const last = this.#events.at(-1);
    const table = this.table(type);
    const event = {
      logPosition: this.logPosition + 1,
      // Equal strings are shared, as a million events would each hold their own.
      type: table.type.type,
      data,
      recordedAt: last?.recordedAt === recordedAt ? last.recordedAt : recordedAt,
      actor: last?.actor === actor ? last.actor : actor,
      approver,
      reason,
      origin,
      previous: undefined,
    };
    const voided = type === VOIDING.type ? this.#voidedBy(event) : undefined;
    if (voided) this.table(voided.type).add(event, voided.data);
    else table.add(event, data);
    this.#events.push(event);
    return event;
  }

  rewindTo(logPosition: number): void {
    for (let event = this.#events.at(-1); event && event.logPosition > logPosition; event = this.#events.at(-1)) {
      const { type, data } = subjectOf(event);
      this.table(type).removeLast(data);
      this.#events.pop();
      this.#beforeDiscarded.set(event, this.event(this.logPosition));
    }
  }

  #voidedBy(event: Fact): Fact {
    const voided = isVoiding(event) ? this.event(event.data.position) : undefined;
    if (voided && this.table(voided.type).find(voided.data, this.logPosition) === voided) return voided;
    throw new Refusal(
      'damaged-ledger',
      `Position ${event.logPosition} voids a fact that does not stand. Run rollbook verify.`,
    );
  }
}
