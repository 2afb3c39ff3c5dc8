import { hash } from 'node:crypto';
import { type Upsert, type ViewChanges } from '@rollbook/client';
import { keyOfRow, type Row, sameRow } from '@rollbook/declarations';
import { slicesOf } from '../http/slices';

interface KeyedRow extends Upsert {
  readonly digest: bigint;
}

export type RowChanges = Pick<ViewChanges, 'upserts' | 'retractions'>;

const digestOf = (row: Row): bigint => hash('sha256', JSON.stringify(row), 'buffer').readBigUInt64BE();

/** A view's rows at one moment, by key and in order. */
export class KeyedRows {
  private constructor(
    private readonly inOrder: readonly KeyedRow[],
    private readonly byKey: ReadonlyMap<string, KeyedRow>,
    /** Tells these rows from any others, so that a cursor can vouch for what its reader holds. */
    readonly digest: string,
  ) {}

  /** `earlier` only spares the keying and hashing of rows that it already has. */
  static async of(rowKey: readonly string[], rows: readonly Row[], earlier?: KeyedRows): Promise<KeyedRows> {
    const inOrder: KeyedRow[] = [];
    const byKey = new Map<string, KeyedRow>();
    let all = 0n;
    for await (const slice of slicesOf(rows)) {
      for (const row of slice) {
        const index = inOrder.length;
        let entry = earlier?.inOrder[index];
        if (!entry || !sameRow(entry.row, row)) {
          const key = keyOfRow(rowKey, row);
          const was = earlier?.byKey.get(key);
          entry = { key, index, row, digest: was && sameRow(was.row, row) ? was.digest : digestOf(row) };
        }
        inOrder.push(entry);
        byKey.set(entry.key, entry);
        all ^= entry.digest;
      }
    }
    if (byKey.size !== rows.length) throw new Error(`Two rows have the same ${rowKey.join(', ')}`);
    return new KeyedRows(inOrder, byKey, all.toString(16).padStart(16, '0'));
  }

  get isEmpty(): boolean {
    return this.inOrder.length === 0;
  }

  /** What turns `earlier` into these rows. A row that has only moved is upserted too, which keeps a copy in order. */
  async since(earlier: KeyedRows | undefined): Promise<RowChanges> {
    const upserts: Upsert[] = [];
    const retractions: string[] = [];
    let lastKept = -1;
    for await (const slice of slicesOf(this.inOrder)) {
      for (const { key, index, row, digest } of slice) {
        const was = earlier?.byKey.get(key);
        if (was?.digest === digest && was.index > lastKept) lastKept = was.index;
        else upserts.push({ key, index, row });
      }
    }
    for await (const slice of slicesOf(earlier?.inOrder ?? [])) {
      for (const { key } of slice) if (!this.byKey.has(key)) retractions.push(key);
    }
    return { upserts, retractions };
  }
}
