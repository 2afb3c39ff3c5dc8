import { lastWhere } from '@rollbook/conventions';
import type Database from 'better-sqlite3';
import { type Checksums, ProjectionDamaged } from './checksums';

type Entry = readonly [key: string, value: unknown];

/** Every entry from the key `first` up to the key `next`, in order. The last block has no `next`. */
interface Block {
  readonly first: string;
  readonly next: string | null;
  readonly entries: readonly Entry[];
}

const BLOCK_SIZE = 32;
const BLOCKS_CACHED = 8;

const covers = ({ first, next }: Block, key: string): boolean => first <= key && (next === null || key < next);
const byKey = ([a]: Entry, [b]: Entry): number => (a < b ? -1 : 1);

/** SQLite sorts these bytes as JavaScript sorts the strings. */
const sortable = (key: string): Buffer => Buffer.from(key, 'utf16le').swap16();

/**
 * A sorted map in a table of SQLite, which has no checksums of its own. A checksum on each entry would not show that
 * one was lost. So entries are kept in blocks that each cover a range of keys, and a block vouches for what it lacks.
 */
export class CheckedMap {
  readonly #blockFor: Database.Statement<[Buffer], string>;
  readonly #put: Database.Statement<[Buffer, string]>;
  #cached: Block[] = [];

  constructor(
    database: Database.Database,
    private readonly checksums: Checksums,
  ) {
    this.#blockFor = database
      .prepare<[Buffer], string>('SELECT block FROM blocks WHERE first <= ? ORDER BY first DESC LIMIT 1')
      .pluck();
    this.#put = database.prepare(
      'INSERT INTO blocks (first, block) VALUES (?, ?) ON CONFLICT DO UPDATE SET block = excluded.block',
    );
  }

  /** Starts a new map, with one block that covers every key. */
  initialise(): void {
    this.#write({ first: '', next: null, entries: [] });
  }

  get(key: string): unknown {
    const entry = lastWhere(this.#read(key).entries, ([each]) => each <= key);
    return entry?.[0] === key ? entry[1] : undefined;
  }

  /** The entries whose keys have a prefix, in order, with the prefix cut off. */
  *scan(prefix: string, from = ''): Iterable<Entry> {
    for (let start: string | null = prefix + from; start?.startsWith(prefix);) {
      const block = this.#read(start);
      for (const [key, value] of block.entries) {
        if (key >= start && key.startsWith(prefix)) yield [key.slice(prefix.length), value];
      }
      start = block.next;
    }
  }

  /** Every entry, in order, a block at a time. */
  *blocks(): Iterable<readonly Entry[]> {
    for (let start: string | null = ''; start !== null;) {
      const { entries, next }: Block = this.#read(start);
      yield entries;
      start = next;
    }
  }

  setAll(changes: ReadonlyMap<string, unknown>): void {
    const waiting = [...changes].sort(byKey).reverse();
    for (let change = waiting.at(-1); change; change = waiting.at(-1)) {
      const block = this.#read(change[0]);
      const entries = block.entries.filter(([key]) => !changes.has(key));
      for (; change && covers(block, change[0]); change = waiting.at(-1)) {
        entries.push(change);
        waiting.pop();
      }
      this.#replace(block, entries.sort(byKey));
    }
    this.forgetCached();
  }

  /** To be called when another process may have written. */
  forgetCached(): void {
    this.#cached = [];
  }

  #replace({ first, next }: Block, entries: readonly Entry[]): void {
    const size = Math.ceil(entries.length / Math.ceil(entries.length / BLOCK_SIZE));
    for (let start = 0; start < entries.length; start += size) {
      this.#write({
        first: start === 0 ? first : (entries[start]?.[0] ?? first),
        next: entries[start + size]?.[0] ?? next,
        entries: entries.slice(start, start + size),
      });
    }
  }

  #write(block: Block): void {
    this.#put.run(sortable(block.first), this.checksums.pack('block', block));
  }

  #read(key: string): Block {
    const cached = this.#cached.find((block) => covers(block, key));
    if (cached) return cached;
    const block = this.checksums.unpack('block', this.#blockFor.get(sortable(key))) as Block;
    if (!covers(block, key)) throw new ProjectionDamaged();
    this.#cached = [block, ...this.#cached.slice(0, BLOCKS_CACHED - 1)];
    return block;
  }
}
