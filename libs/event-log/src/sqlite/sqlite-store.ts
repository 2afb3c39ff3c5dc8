import { parseJson } from '@rollbook/conventions';
import type Database from 'better-sqlite3';
import { type Envelope } from '../envelope';
import { type EventStore, PositionTaken } from '../event-store';
import { PAGE_SIZE, storedPage } from '../stored-page';
import { openDatabase } from './open-database';
import { guarded } from './sqlite-failures';

const POLL_MS = 25;
const LOCK_WAIT_MS = 10_000;

/** The embedded store: one file, in write-ahead mode, synced at every commit. */
export class SqliteStore implements EventStore {
  readonly #database: Database.Database;
  readonly #lastPosition: Database.Statement<[], number | null>;
  readonly #insert: Database.Statement<[number, string]>;
  readonly #between: Database.Statement<[number, number], string>;
  readonly #append: Database.Transaction<(expectedPosition: number, events: Iterable<Envelope>) => void>;

  static open(path: string, lockWaitMs = LOCK_WAIT_MS): SqliteStore {
    return guarded(path, () => new SqliteStore(path, lockWaitMs));
  }

  private constructor(
    readonly name: string,
    private readonly lockWaitMs: number,
  ) {
    const database = (this.#database = openDatabase(name, lockWaitMs));
    this.#lastPosition = database.prepare<[], number | null>('SELECT max(position) FROM events').pluck();
    this.#insert = database.prepare('INSERT INTO events (position, envelope) VALUES (?, ?)');
    this.#between = database
      .prepare<[number, number], string>(
        'SELECT envelope FROM events WHERE position > ? AND position <= ? ORDER BY position',
      )
      .pluck();
    this.#append = database.transaction((expectedPosition, events) => {
      if (this.#end() !== expectedPosition) throw new PositionTaken();
      for (const event of events) this.#add(event);
    });
  }

  // eslint-disable-next-line @typescript-eslint/require-await -- failures must reject, as on any store
  async append(expectedPosition: number, events: Iterable<Envelope>): Promise<void> {
    guarded(this.name, () => this.#append.immediate(expectedPosition, events));
  }

  // eslint-disable-next-line @typescript-eslint/require-await -- the port is asynchronous; this driver is not
  async *read(afterPosition: number): AsyncIterable<readonly Envelope[]> {
    const end = guarded(this.name, () => this.#end());
    for (let after = afterPosition; after < end; after += PAGE_SIZE) {
      const count = Math.min(PAGE_SIZE, end - after);
      const rows = guarded(this.name, () => this.#rowsUpToGap(after, count));
      yield* storedPage(after + 1, count, rows.map(parseJson));
    }
  }

  /** The transaction stays open while the source is read, so it has a connection of its own, which no reader shares. */
  async restore(events: AsyncIterable<Envelope>): Promise<void> {
    const writer = SqliteStore.open(this.name, this.lockWaitMs);
    try {
      guarded(this.name, () => {
        writer.#database.exec('BEGIN IMMEDIATE');
        if (writer.#end() !== 0) throw new PositionTaken();
      });
      for await (const event of events) guarded(this.name, () => writer.#add(event));
      guarded(this.name, () => writer.#database.exec('COMMIT'));
    } finally {
      // Rolls back whatever was not committed.
      await writer.close();
    }
  }

  watch(onChange: () => void): () => void {
    const dataVersion = this.#database.prepare('PRAGMA data_version').pluck();
    let seen: unknown;
    const timer = setInterval(() => {
      try {
        const version = dataVersion.get();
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
    this.#database.close();
    return Promise.resolve();
  }

  #rowsUpToGap(after: number, count: number): string[] {
    const rows = this.#between.all(after, after + count);
    return rows.length === count ? rows : this.#rowsUpToGap(after, rows.length);
  }

  #add(event: Envelope): void {
    this.#insert.run(event.position, JSON.stringify(event));
  }

  #end(): number {
    return this.#lastPosition.get() ?? 0;
  }
}
