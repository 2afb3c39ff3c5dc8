import { setImmediate } from 'node:timers/promises';
import { parseJson } from '@rollbook/conventions';
import { type Envelope } from '../envelope';
import {
  anotherEventAt,
  type AppendOptions,
  type EventStore,
  PositionTaken,
  StoreChanged,
  StoreFailure,
  type StoreOptions,
} from '../event-store';
import { PAGE_SIZE, storedPage } from '../stored-page';
import { checkpoint, syncWriteAheadLog } from './disk-work';
import { EventsTable } from './events-table';
import { LedgerFile } from './ledger-file';
import { whenUnlocked } from './lock-wait';
import { openDatabase } from './open-database';
import { guarded } from './sqlite-failures';

const POLL_MS = 25;
const LOCK_WAIT_MS = 10_000;
/** From this many events, a commit would hold up the process for long enough to be felt. */
const LONG_BATCH = 10_000;

/** The embedded store: one file, in write-ahead mode, synced at every commit. */
export class SqliteStore implements EventStore {
  readonly file: string;
  readonly #reader: EventsTable;
  /** A long batch pauses with its transaction open, so it has a connection that no reader shares. */
  readonly #writer: EventsTable;
  readonly #ledgerFile: LedgerFile;
  #firstHash: string | undefined;

  static open(path: string, options: StoreOptions & { lockWaitMs?: number } = {}): Promise<SqliteStore> {
    const { lockWaitMs = LOCK_WAIT_MS } = options;
    return whenUnlocked(path, lockWaitMs, () => new SqliteStore(path, lockWaitMs, options));
  }

  private constructor(
    readonly name: string,
    private readonly lockWaitMs: number,
    options: StoreOptions,
  ) {
    this.#reader = new EventsTable(openDatabase(name, options));
    try {
      this.#writer = new EventsTable(openDatabase(name, options));
    } catch (error) {
      this.#reader.database.close();
      throw error;
    }
    this.#ledgerFile = new LedgerFile(name, () => this.#checkStart());
    this.file = this.#ledgerFile.path;
  }

  append(expectedPosition: number, events: Iterable<Envelope>, options: AppendOptions = {}): Promise<void> {
    return this.#transaction(expectedPosition, options, async () => {
      for (const event of events) {
        guarded(this.name, () => this.#writer.add(event));
        if ((event.position - expectedPosition) % PAGE_SIZE !== 0) continue;
        await setImmediate();
        options.signal?.throwIfAborted();
      }
    });
  }

  async awaitAppends(): Promise<void> {
    try {
      await this.#whenUnlocked(() => {
        this.#writer.begin();
        this.#writer.rollBackIfOpen();
      });
    } catch (error) {
      // One who may only read cannot ask for the lock.
      if (!(error instanceof StoreFailure && error.code === 'store-read-only')) throw error;
    }
  }

  async *read(afterPosition: number): AsyncIterable<readonly Envelope[]> {
    const end = await this.#whenUnlocked(() => this.#reader.end());
    for (let after = afterPosition; after < end; after += PAGE_SIZE) {
      if (after > afterPosition) await setImmediate();
      const count = Math.min(PAGE_SIZE, end - after);
      const rows = await this.#whenUnlocked(() => this.#reader.rowsUpToGap(after, count));
      yield* storedPage(after + 1, count, rows.map(parseJson));
    }
  }

  restore(events: AsyncIterable<Envelope>): Promise<void> {
    return this.#transaction(0, {}, async () => {
      for await (const event of events) guarded(this.name, () => this.#writer.add(event));
    });
  }

  watch(onChange: () => void): () => void {
    const dataVersion = this.#writer.database.prepare<[], number>('PRAGMA data_version').pluck();
    let seen: string | undefined;
    const timer = setInterval(() => {
      try {
        this.#ledgerFile.check();
        const version = `${this.#ledgerFile.outsideWrites} ${dataVersion.get() ?? 0}`;
        if (version === seen) return;
        seen = version;
      } catch {
        // The watcher reads next, and meets the fault there.
      }
      onChange();
    }, POLL_MS).unref();
    return () => clearInterval(timer);
  }

  close(): Promise<void> {
    this.#writer.database.close();
    this.#reader.database.close();
    return Promise.resolve();
  }

  async #transaction(expectedPosition: number, options: AppendOptions, addEvents: () => Promise<void>): Promise<void> {
    await this.#whenUnlocked(() => this.#writer.begin(), options.signal);
    let isLong: boolean;
    try {
      guarded(this.name, () => this.#requireEnd(expectedPosition, options.expectedHash));
      await addEvents();
      isLong = this.#writer.added >= LONG_BATCH;
      if (isLong) await syncWriteAheadLog(this.file);
      guarded(this.name, () => {
        if (isLong) this.#writer.commitWithoutCheckpoint();
        else this.#writer.commit();
        // A batch that went into a file which is no longer the ledger must not be acknowledged.
        this.#ledgerFile.check({ afterCommit: true });
      });
    } finally {
      this.#writer.rollBackIfOpen();
    }
    if (isLong) await this.#ledgerFile.whileWriting(() => checkpoint(this.file));
  }

  #requireEnd(logPosition: number, hash: string | undefined): void {
    if (this.#writer.end() !== logPosition) throw new PositionTaken();
    if (hash === undefined || logPosition === 0 || this.#writer.hashAt(logPosition) === hash) return;
    throw anotherEventAt(this.name, logPosition);
  }

  /** If the file was written over, SQLite's cached pages would hide that, and so would newer ones in the -wal file. */
  #checkStart(): void {
    for (const { database } of [this.#reader, this.#writer]) database.pragma('shrink_memory');
    const hash = this.#reader.hashAt(1);
    if (hash !== (this.#firstHash ??= hash)) throw new StoreChanged(this.name, 'its file was written over');
  }

  #whenUnlocked<Result>(work: () => Result, signal?: AbortSignal): Promise<Result> {
    const checked = (): Result => {
      this.#ledgerFile.check();
      return work();
    };
    return whenUnlocked(this.name, this.lockWaitMs, checked, signal);
  }
}
