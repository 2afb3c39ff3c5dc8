import { hash } from 'node:crypto';
import { type Upsert, type ViewChanges } from '@rollbook/client';
import { keyOfRow, type Row, sameRow } from '@rollbook/declarations';

interface Entry extends Upsert {
  readonly digest: bigint;
}

export type Difference = Pick<ViewChanges, 'upserts' | 'retractions'>;

const digestOf = (row: Row): bigint => hash('sha256', JSON.stringify(row), 'buffer').readBigUInt64BE();

/** A view's rows at one moment, by key and in order. */
export class KeyedRows {
  /** Tells these rows from any others, so that a cursor can vouch for what its reader holds. */
  readonly digest: string;
  readonly #entries = new Map<string, Entry>();

  /** `earlier` only spares the keying and hashing of rows that it already has. */
  constructor(rowKey: readonly string[], rows: readonly Row[], earlier?: KeyedRows) {
    let all = 0n;
    const inOrder = earlier ? [...earlier.#entries.values()] : [];
    rows.forEach((row, index) => {
      let entry = inOrder[index];
      if (!entry || !sameRow(entry.row, row)) {
        const key = keyOfRow(rowKey, row);
        const was = earlier && earlier.#entries.get(key);
        entry = { key, index, row, digest: was && sameRow(was.row, row) ? was.digest : digestOf(row) };
      }
      this.#entries.set(entry.key, entry);
      all ^= entry.digest;
    });
    if (this.#entries.size !== rows.length) throw new Error(`Two rows have the same ${rowKey.join(', ')}`);
    this.digest = all.toString(16).padStart(16, '0');
  }

  get isEmpty(): boolean {
    return this.#entries.size === 0;
  }

  /** What turns `earlier` into these rows. A row that has only moved is upserted too, which keeps a copy in order. */
  since(earlier: KeyedRows | undefined): Difference {
    const before = earlier ? earlier.#entries : new Map<string, Entry>();
    const upserts: Upsert[] = [];
    let lastKept = -1;
    for (const { key, index, row, digest } of this.#entries.values()) {
      const was = before.get(key);
      if (was?.digest === digest && was.index > lastKept) lastKept = was.index;
      else upserts.push({ key, index, row });
    }
    return { upserts, retractions: [...before.keys()].filter((key) => !this.#entries.has(key)) };
  }
}
