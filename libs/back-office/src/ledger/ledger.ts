import { setTimeout as pause } from 'node:timers/promises';
import { type Instant, Refusal } from '@rollbook/conventions';
import { type FactBook, type Facts } from '@rollbook/declarations';
import { type EventStore, GENESIS_HASH, PositionTaken } from '@rollbook/event-log';
import { type Clock } from './clock';
import { CommandIds } from './command-ids';
import { type PendingEvent, sealed } from './pending-events';
import { replayEvent } from './replay';
import { Turns } from './turns';

const MOST_ATTEMPTS = 60;
const LONGEST_PAUSE_MS = 100;
/** A command this soon after an append does not ask the store for news first. Its own append will tell. */
const BURST_MS = 5;

/** What a writer works with during its turn. It evolves `book`, and whatever it does not return is taken back. */
export interface Draft {
  readonly book: FactBook;
  readonly commandIds: CommandIds;
  readonly now: Instant;
}

export interface Decided<Answer> {
  /** The events to store: none, or all that the book gained. */
  readonly events: readonly PendingEvent[];
  readonly answer: Answer;
}

/** One log and its state in memory, kept in step: load, decide, append. */
export class Ledger {
  readonly #commandIds = new CommandIds();
  readonly #turns = new Turns();
  #stored: Facts;
  #hash = GENESIS_HASH;
  #deciding = false;
  #appendedAtMs = -Infinity;
  #nextCatchUp: Promise<Facts> | undefined;

  constructor(
    readonly store: EventStore,
    private readonly book: FactBook,
    readonly clock: Clock,
    private readonly onAdvance: (position: number) => void,
  ) {
    this.#stored = book.at();
  }

  /** The stored facts, with whatever other writers have added. Never shows a batch in part. */
  read(): Promise<Facts> {
    // A writer has just caught up, and may be busy for long.
    if (this.#deciding) return Promise.resolve(this.#stored);
    return this.refresh();
  }

  /** As `read`, but always asks the store, after any write in hand. */
  refresh(): Promise<Facts> {
    this.#nextCatchUp ??= this.#turns
      .take(() => {
        this.#nextCatchUp = undefined;
        return this.#catchUp();
      })
      .catch((error: unknown) => {
        this.#nextCatchUp = undefined;
        throw error;
      });
    return this.#nextCatchUp;
  }

  /** Decides on the latest facts and appends. A writer that loses a race catches up and decides again. */
  write<Answer>(decide: (draft: Draft) => Promise<Decided<Answer>>): Promise<Answer> {
    return this.#turns.take(async () => {
      for (let attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
        try {
          return await this.#attempt(decide);
        } catch (error) {
          if (!(error instanceof PositionTaken)) throw error;
          await pause(Math.random() * Math.min(2 ** attempt, LONGEST_PAUSE_MS));
        }
      }
      throw new Refusal('busy', `Other writers came first ${MOST_ATTEMPTS} times. Nothing was written. Try again.`);
    });
  }

  async close(): Promise<void> {
    await this.#turns.finished();
    await this.store.close();
  }

  async #attempt<Answer>(decide: (draft: Draft) => Promise<Decided<Answer>>): Promise<Answer> {
    const isInBurst = performance.now() - this.#appendedAtMs < BURST_MS;
    this.#appendedAtMs = -Infinity;
    const { position, head } = isInBurst ? this.#stored : await this.#catchUp();
    const time = this.clock();
    const now = head && head.recordedAt > time ? head.recordedAt : time;
    let isAppending = false;
    this.#deciding = true;
    try {
      const { events, answer } = await decide({ book: this.book, commandIds: this.#commandIds, now });
      isAppending = events.length > 0;
      if (isAppending) await this.#append(position, events);
      return answer;
    } finally {
      this.#deciding = false;
      this.book.rewindTo(this.#stored.position);
      // A refusal, a preview or "nothing new" must be true of the latest facts too.
      if (isInBurst && !isAppending) await this.#requireEndAt(position);
    }
  }

  async #requireEndAt(position: number): Promise<void> {
    if ((await this.#catchUp()).position > position) throw new PositionTaken();
  }

  async #append(position: number, events: readonly PendingEvent[]): Promise<void> {
    if (position + events.length !== this.book.position)
      throw new Error('The events to store are not those of the book');
    const chain = { hash: this.#hash };
    await this.store.append(position, sealed(this.book, events, chain));
    for (const { commandId, inputDigest, fact } of events)
      this.#commandIds.note({ commandId, inputDigest, position: fact.position });
    this.#appendedAtMs = performance.now();
    this.#advance(chain.hash);
  }

  async #catchUp(): Promise<Facts> {
    const { position } = this.#stored;
    let hash: string | undefined;
    try {
      for await (const page of this.store.read(position)) {
        for (const envelope of page) {
          replayEvent(this.book, envelope);
          this.#commandIds.note(envelope);
          hash = envelope.hash;
        }
      }
    } catch (error) {
      this.book.rewindTo(position);
      this.#commandIds.forgetAfter(position);
      throw error;
    }
    if (hash !== undefined) this.#advance(hash);
    return this.#stored;
  }

  #advance(hash: string): void {
    this.#hash = hash;
    this.#stored = this.book.at();
    this.onAdvance(this.#stored.position);
  }
}
