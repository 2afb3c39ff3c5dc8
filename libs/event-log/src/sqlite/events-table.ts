import type Database from 'better-sqlite3';
import { type Envelope } from '../envelope';

/** One connection to a ledger's file, with its statements. */
export class EventsTable {
  /** The number of events added since the last transaction began. */
  added = 0;
  readonly #lastPosition: Database.Statement<[], number | null>;
  readonly #insert: Database.Statement<[number, string]>;
  readonly #between: Database.Statement<[number, number], string>;
  readonly #hashAt: Database.Statement<[number], string | null>;
  readonly #begin: Database.Statement;
  readonly #commit: Database.Statement;

  constructor(readonly database: Database.Database) {
    try {
      this.#lastPosition = database.prepare<[], number | null>('SELECT max(position) FROM events').pluck();
      this.#insert = database.prepare('INSERT INTO events (position, envelope) VALUES (?, ?)');
      this.#between = database
        .prepare<[number, number], string>(
          'SELECT envelope FROM events WHERE position > ? AND position <= ? ORDER BY position',
        )
        .pluck();
      this.#hashAt = database
        .prepare<[number], string | null>(
          "SELECT envelope ->> 'hash' FROM events WHERE position = ? AND json_valid(envelope)",
        )
        .pluck();
      this.#begin = database.prepare('BEGIN IMMEDIATE');
      this.#commit = database.prepare('COMMIT');
    } catch (error) {
      database.close();
      throw error;
    }
  }

  end(): number {
    return this.#lastPosition.get() ?? 0;
  }

  hashAt(logPosition: number): string | undefined {
    return this.#hashAt.get(logPosition) ?? undefined;
  }

  rowsUpToGap(after: number, count: number): string[] {
    const rows = this.#between.all(after, after + count);
    return rows.length === count ? rows : this.rowsUpToGap(after, rows.length);
  }

  /** Takes the write lock. A transaction still open on this connection counts as any other holder would. */
  begin(): void {
    if (this.database.inTransaction) throw Object.assign(new Error('In use'), { code: 'SQLITE_BUSY' });
    this.#begin.run();
    this.added = 0;
  }

  add(event: Envelope): void {
    this.#insert.run(event.position, JSON.stringify(event));
    this.added++;
  }

  commit(): void {
    this.#commit.run();
  }

  /** As durable as any commit, but it leaves its pages in the write-ahead log. */
  commitWithoutCheckpoint(): void {
    const pages = this.database.pragma('wal_autocheckpoint', { simple: true }) as number;
    this.database.pragma('wal_autocheckpoint = 0');
    try {
      this.commit();
    } finally {
      this.database.pragma(`wal_autocheckpoint = ${pages}`);
    }
  }

  rollBackIfOpen(): void {
    if (this.database.inTransaction) this.database.exec('ROLLBACK');
  }
}
