import { type ArchivedEvent, type Fact } from '@rollbook/declarations';
import type Database from 'better-sqlite3';
import { type Checksums, ProjectionDamaged } from './checksums';

/** An event as the projection stores it: a list, since names would take more room than the values. */
export type EventRow = readonly [
  hash: string,
  type: string,
  data: unknown,
  recordedAt: string,
  actor: string,
  approver: string | null,
  reason: string | null,
  origin: NonNullable<Fact['origin']> | null,
  previous: number | null,
];

export function rowOf(
  { type, data, recordedAt, actor, approver, reason, origin, previous }: Fact,
  hash: string,
): EventRow {
  return [hash, type, data, recordedAt, actor, approver, reason, origin ?? null, previous?.logPosition ?? null];
}

export function eventOf(logPosition: number, row: EventRow): ArchivedEvent {
  const [, type, data, recordedAt, actor, approver, reason, origin, previous] = row;
  return {
    logPosition,
    type,
    data,
    recordedAt,
    actor,
    approver,
    reason,
    origin: origin ?? undefined,
    previous: previous ?? undefined,
  };
}

/** Consecutive events of one type, from the position `first`. They share a checksum, and are mostly read together. */
interface Chunk {
  readonly first: number;
  readonly rows: readonly EventRow[];
}

const CHUNK_SIZE = 32;
const CHUNKS_CACHED = 8;

const holds = ({ first, rows }: Chunk, logPosition: number): boolean =>
  first <= logPosition && logPosition < first + rows.length;

/** The events of a projection, by position. A chunk never changes once it is written. */
export class EventRows {
  readonly #chunkFor: Database.Statement<[number], string>;
  readonly #insert: Database.Statement<[number, string]>;
  #cached: Chunk[] = [];

  constructor(
    database: Database.Database,
    private readonly checksums: Checksums,
  ) {
    this.#chunkFor = database
      .prepare<[number], string>('SELECT chunk FROM chunks WHERE first <= ? ORDER BY first DESC LIMIT 1')
      .pluck();
    this.#insert = database.prepare('INSERT INTO chunks VALUES (?, ?)');
  }

  at(logPosition: number): EventRow {
    const { first, rows } = this.#read(logPosition);
    return rows[logPosition - first] as EventRow;
  }

  /** The rows up to a position at which a chunk ends, a chunk at a time. */
  *through(end: number): Iterable<readonly EventRow[]> {
    for (let logPosition = 1; logPosition <= end;) {
      const { first, rows } = this.#read(logPosition);
      yield rows.slice(logPosition - first);
      logPosition = first + rows.length;
    }
  }

  add(first: number, rows: readonly EventRow[]): void {
    let start = 0;
    for (let end = 1; end <= rows.length; end++) {
      if (end - start < CHUNK_SIZE && rows[end]?.[1] === rows[start]?.[1]) continue;
      const chunk: Chunk = { first: first + start, rows: rows.slice(start, end) };
      this.#insert.run(chunk.first, this.checksums.pack('chunk', chunk));
      start = end;
    }
  }

  #read(logPosition: number): Chunk {
    const cached = this.#cached.find((chunk) => holds(chunk, logPosition));
    if (cached) return cached;
    const chunk = this.checksums.unpack('chunk', this.#chunkFor.get(logPosition)) as Chunk;
    if (!holds(chunk, logPosition)) throw new ProjectionDamaged();
    this.#cached = [chunk, ...this.#cached.slice(0, CHUNKS_CACHED - 1)];
    return chunk;
  }
}
