import { createHash, randomUUID } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import {
  type ArchivedEvent,
  type ArchivedKey,
  type Fact,
  type FactArchive,
  type FactBook,
} from '@rollbook/declarations';
import { type Envelope, GENESIS_HASH } from '@rollbook/event-log';
import type Database from 'better-sqlite3';
import { type Receipt } from '../command-ids';
import { CheckedMap } from './checked-map';
import { Checksums, ProjectionDamaged } from './checksums';
import { eventOf, type EventRow, EventRows, rowOf } from './event-rows';
import { FactIndex } from './fact-index';

const SCHEMA = `
  CREATE TABLE about (seed TEXT NOT NULL, position TEXT NOT NULL);
  CREATE TABLE chunks (first INTEGER PRIMARY KEY, chunk TEXT NOT NULL);
  CREATE TABLE blocks (first BLOB NOT NULL UNIQUE, block TEXT NOT NULL);`;

const LISTS_BETWEEN_PAUSES = 100;

/**
 * A ledger's folded events in a database of their own, with an index by key. It only grows, a transaction at a time,
 * so processes at different positions can share it. Whatever is read from it is checked, and any fault is damage.
 */
export class Projection implements FactArchive {
  isDamaged = false;
  readonly #checksums: Checksums;
  readonly #map: CheckedMap;
  readonly #index: FactIndex;
  readonly #position: Database.Statement<[], string>;
  readonly #rows: EventRows;

  /** The fingerprint goes into every checksum, so the projection of another release reads as a damaged one. */
  constructor(
    readonly database: Database.Database,
    fingerprint: string,
  ) {
    const isBlank = (): boolean => database.prepare('SELECT count(*) FROM sqlite_schema').pluck().get() === 0;
    const initialise = database.transaction(() => {
      if (!isBlank()) return;
      const seed = randomUUID();
      const checksums = new Checksums(fingerprint + seed);
      database.exec(SCHEMA).prepare('INSERT INTO about VALUES (?, ?)').run(seed, checksums.pack('position', 0));
      new CheckedMap(database, checksums).initialise();
    });
    if (isBlank()) initialise.immediate();
    this.#checksums = new Checksums(fingerprint + String(database.prepare('SELECT seed FROM about').pluck().get()));
    this.#map = new CheckedMap(database, this.#checksums);
    this.#index = new FactIndex(this.#map);
    this.#position = database.prepare<[], string>('SELECT position FROM about').pluck();
    this.#rows = new EventRows(database, this.#checksums);
    this.position();
  }

  /** How far it has got, in any process. */
  position(): number {
    this.#map.forgetCached();
    return this.#checked(() => this.#checksums.unpack('position', this.#position.get()) as number);
  }

  hashAt(logPosition: number): string {
    return logPosition === 0 ? GENESIS_HASH : this.#rowAt(logPosition)[0];
  }

  event(logPosition: number): ArchivedEvent {
    return eventOf(logPosition, this.#rowAt(logPosition));
  }

  latest(type: string, group: string, key: string): number | undefined {
    return this.#checked(() => this.#index.latest(type, group, key));
  }

  keys(type: string, group: string): ArchivedKey[] {
    return this.#checked(() => this.#index.keys(type, group));
  }

  groups(type: string): (readonly [string, number])[] {
    return this.#checked(() => this.#index.groups(type));
  }

  lastEventAt(type: string, logPosition: number): number | undefined {
    return this.#checked(() => this.#index.lastEventAt(type, logPosition));
  }

  receipt(id: string): Receipt | undefined {
    return this.#checked(() => this.#index.receipt(id));
  }

  /**
   * Adds consecutive events, skipping any that another process has already added. It throws if the file holds a
   * different history.
   */
  add(book: FactBook, events: readonly (readonly [Envelope, Fact])[]): void {
    const add = this.database.transaction(() => {
      const reached = this.position();
      const [shared] = events.findLast(([{ position }]) => position <= reached) ?? [];
      const fresh = events.filter(([{ position }]) => position > reached);
      const leavesGap = (fresh[0]?.[0].position ?? 0) > reached + 1;
      if (leavesGap || (shared && shared.hash !== this.hashAt(shared.position))) throw new ProjectionDamaged();
      if (fresh.length === 0) return;
      const rows = fresh.map(([{ hash }, event]) => rowOf(event, hash));
      this.#rows.add(reached + 1, rows);
      this.#index.add(book, fresh);
      const position = this.#checksums.pack('position', reached + fresh.length);
      this.database.prepare('UPDATE about SET position = ?').run(position);
    });
    add.immediate();
  }

  /** A hash of all that it holds, which depends on the log alone. Nothing may add to it meanwhile. */
  async digest(signal?: AbortSignal): Promise<string> {
    const digest = createHash('sha256');
    let count = 0;
    for (const lists of [this.#rows.through(this.position()), this.#map.blocks()]) {
      for (const list of lists) {
        // The brackets are left out, because two projections of one log may divide their lists differently.
        digest.update(`${JSON.stringify(list).slice(1, -1)},`);
        if (++count % LISTS_BETWEEN_PAUSES === 0) await setImmediate(undefined, { signal });
      }
    }
    return digest.digest('hex');
  }

  #rowAt(logPosition: number): EventRow {
    return this.#checked(() => this.#rows.at(logPosition));
  }

  #checked<Result>(read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      this.isDamaged = true;
      throw new ProjectionDamaged(error);
    }
  }
}
