import { setTimeout as pause } from 'node:timers/promises';
import { type Instant, Refusal, utcDateOf } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { closedLedger, type Envelope, type EventStore, missingAt, openStore, PositionTaken } from '@rollbook/event-log';
import { ProjectionDamaged } from './projection/checksums';
import { appendBatch, noteAppended, rewind } from './append-batch';
import { type Clock, systemClock } from './clock';
import { type Fold } from './fold';
import { type LedgerOptions } from './ledger-options';
import { type Head, LogReader } from './log-reader';
import { storedAt } from './open-fold';
import { LogRecheck } from './log-recheck';
import { LONGEST_APPEND_MS, MOST_DELAY_MS, RecordingTime } from './recording-time';
import { SerialQueue } from './serial-queue';
import { type Decide } from './write-context';

export type { LedgerOptions } from './ledger-options';
export type { Decided, WriteContext } from './write-context';

const MOST_ATTEMPTS = 60;
const LONGEST_PAUSE_MS = 100;
/**
 * A command that comes this soon after an append skips reading the store. If another writer got in between, its append
 * fails and it is decided again.
 */
const BURST_MS = 5;

/** One log and its state, kept in step: load, decide, append. */
export class Ledger {
  readonly clock: Clock;
  readonly #reader: LogReader;
  readonly #time: RecordingTime;
  readonly #writers = new SerialQueue();
  /** Reading the store has a queue of its own, so that a reader never waits behind a writer. */
  readonly #catchUps = new SerialQueue();
  readonly #closed = new AbortController();
  #nextRead: Promise<Facts> | undefined;
  #isWriting = false;
  #appending: Promise<unknown> | undefined;
  #appendedAtMs = -Infinity;

  /** The address is a file's path or an esdb:// URL. The log is read when it is first needed. */
  static async open(address: string, options: LedgerOptions = {}): Promise<Ledger> {
    return new Ledger(await openStore(address, options), options);
  }

  constructor(
    readonly store: EventStore,
    readonly options: LedgerOptions = {},
  ) {
    this.clock = options.clock ?? systemClock;
    this.#time = new RecordingTime(this.clock);
    this.#reader = new LogReader(store, options, this.#closed.signal);
  }

  /** The last event of what has been served. */
  get head(): Head {
    return this.#reader.head;
  }

  /** The hash at a position of the history that is served. */
  hashAt(logPosition: number): Promise<string> {
    return this.retrying(async () => {
      if (logPosition > this.head.position || !this.#reader.fold) await this.refresh();
      const hash = this.#reader.fold?.hashAt(logPosition);
      if (hash === undefined) throw missingAt(logPosition);
      return hash;
    });
  }

  /** The stored facts, with whatever other writers have added. Never shows a batch in part. */
  read(): Promise<Facts> {
    return (this.#nextRead ??= this.#catchUps.run(async () => {
      this.#nextRead = undefined;
      this.#reader.requireUnchanged();
      // While a writer is at work, readers get the facts that it caught up to, and do not wait for it.
      const held = this.#isWriting ? this.#reader.facts : undefined;
      return held ?? (await this.#reader.catchUp()).facts;
    }));
  }

  /** As `read`, but always asks the store, after any write in hand. */
  refresh(): Promise<Facts> {
    return this.#isWriting ? this.#writers.run(() => this.read()) : this.read();
  }

  /**
   * Reads the facts for a question about a time. If that time has passed, it first waits for any write that could be
   * stamped with it or earlier, so that the answer never changes.
   */
  async readThrough(instant: Instant): Promise<Facts> {
    const facts = await this.read();
    const ageMs = Date.parse(this.clock()) - Date.parse(instant);
    if (ageMs < 0 || (facts.head?.recordedAt ?? '') > instant) return facts;
    this.#time.closeThrough(instant);
    if (ageMs < MOST_DELAY_MS) await pause(MOST_DELAY_MS - ageMs);
    if (ageMs < LONGEST_APPEND_MS) await Promise.all([this.store.awaitAppends(), this.#appending]);
    const latest = await this.read();
    return (await storedAt(this.store, latest.logPosition + 1)) ? this.refresh() : latest;
  }

  /** Runs a reading again if it finds the projection damaged, which is rebuilt first. */
  async retrying<Result>(reading: () => Promise<Result>): Promise<Result> {
    for (;;) {
      try {
        return await reading();
      } catch (error) {
        if (!(error instanceof ProjectionDamaged)) throw error;
        const before = this.#reader.facts?.book;
        if ((await this.refresh()).book === before) return reading();
      }
    }
  }

  /** Decides on the latest facts and appends. A writer that loses a race catches up and decides again. */
  write<Answer>(decide: Decide<Answer>, signal?: AbortSignal): Promise<Answer> {
    return this.#writers.run(async () => {
      for (let attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
        try {
          signal?.throwIfAborted();
          return await this.#attempt(decide, signal);
        } catch (error) {
          this.#reader.noteFailure(error);
          if (signal?.aborted && error === signal.reason) {
            throw new Refusal('abandoned', 'The caller has gone, so the work was dropped. Nothing was written.');
          }
          if (!(error instanceof PositionTaken || error instanceof ProjectionDamaged)) throw error;
          await pause(Math.random() * Math.min(2 ** attempt, LONGEST_PAUSE_MS));
        }
      }
      throw new Refusal('busy', `Other writers came first ${MOST_ATTEMPTS} times. Nothing was written. Try again.`);
    });
  }

  /** Calls back whenever the log has grown, by this writer or another. Returns the way to stop. */
  follow(onAdvance: (logPosition: number) => void, onFailure: (error: unknown) => void): () => void {
    // The wrapper lets one callback follow twice, and stop each separately.
    const listener = (logPosition: number): void => onAdvance(logPosition);
    const recheck = new LogRecheck(this.store, (change) => {
      this.#reader.noteFailure(change);
      onFailure(change);
    });
    this.#reader.listeners.add(listener);
    let isAsking = false;
    const stopWatching = this.store.watch(() => {
      recheck.request();
      // During a write, one queued read is enough: it will see every change made before it runs.
      if (!this.#isWriting) return void this.read().catch(onFailure);
      if (isAsking) return;
      isAsking = true;
      const asked = this.#writers.run(() => {
        isAsking = false;
        return this.read();
      });
      asked.catch((error: unknown) => {
        isAsking = false;
        onFailure(error);
      });
    });
    return () => {
      stopWatching();
      recheck.stop();
      this.#reader.listeners.delete(listener);
    };
  }

  /** Stops serving for good, if the error says that the store has changed. */
  noteFailure(error: unknown): void {
    this.#reader.noteFailure(error);
  }

  requireUnchanged(): void {
    this.#reader.requireUnchanged();
  }

  /** Has the projection rebuilt before anything more is read from it. */
  distrustProjection(): void {
    const projection = this.#reader.fold?.projector?.projection;
    if (projection) projection.isDamaged = true;
  }

  async close(): Promise<void> {
    await this.#writers.finished();
    this.#closed.abort(closedLedger(this.store.name));
    await this.#catchUps.finished();
    this.#reader.close();
    await this.store.close();
  }

  async #attempt<Answer>(decide: Decide<Answer>, signal?: AbortSignal): Promise<Answer> {
    const isInBurst = performance.now() - this.#appendedAtMs < BURST_MS;
    this.#appendedAtMs = -Infinity;
    const { fold, facts } = await this.#catchUps.run(async () => {
      this.#reader.requireUnchanged();
      const { fold, facts } = this.#reader;
      const isCurrent = isInBurst && fold && facts?.logPosition === fold.logPosition;
      const latest = isCurrent ? { fold, facts } : await this.#reader.catchUp();
      this.#isWriting = true;
      return latest;
    });
    let isAppending = false;
    try {
      const [now, startMs] = [this.#time.after(facts), performance.now()];
      const { events, answer, restamp } = await decide({ book: fold.book, commandIds: fold.commandIds, now });
      isAppending = events.length > 0;
      if (!isAppending) return answer;
      let recordedAt = now;
      const timeNow = (): Instant => {
        recordedAt = this.#time.atAppend(facts, now, performance.now() - startMs);
        // Rules depend on the day, so what was decided before midnight is decided again.
        if (utcDateOf(recordedAt) !== utcDateOf(now)) throw new PositionTaken();
        return recordedAt;
      };
      const appending = appendBatch(this.store, fold, events, timeNow, signal);
      this.#appending = appending.catch(() => undefined);
      await this.#takeIn(fold, await appending, signal);
      return restamp && recordedAt !== now ? restamp(answer, recordedAt) : answer;
    } finally {
      await rewind(fold.book, fold.logPosition).finally(() => (this.#isWriting = false));
      // A refusal, a preview or "nothing new" must be true of the latest facts too.
      if (isInBurst && !isAppending) await this.#requireEndAt(facts.logPosition);
    }
  }

  async #takeIn(fold: Fold, envelopes: readonly Envelope[], signal?: AbortSignal): Promise<void> {
    try {
      await noteAppended(fold, envelopes);
      this.#reader.publish(fold);
      await fold.save(signal);
      this.#appendedAtMs = performance.now();
    } catch (error) {
      // The batch is stored, so its answer stands. The next reading rebuilds the projection and finds it.
      if (!(error instanceof ProjectionDamaged)) throw error;
    }
  }

  async #requireEndAt(logPosition: number): Promise<void> {
    if ((await this.read()).logPosition > logPosition) throw new PositionTaken();
  }
}
