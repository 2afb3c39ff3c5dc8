import { type Row } from './columns';
import { keyOfRow } from './view';

/** A row added (no `before`), removed (no `after`) or changed. */
export interface RowChange {
  readonly key: string;
  readonly before: Row | null;
  readonly after: Row | null;
}

/** The two rows must have the same columns. */
export function sameRow(a: Row, b: Row): boolean {
  if (a !== b) for (const name in b) if (a[name] !== b[name]) return false;
  return true;
}

/** Added and changed rows in their new order, then removed ones. */
export function diffRows(rowKey: readonly string[], before: readonly Row[], after: readonly Row[]): RowChange[] {
  const unmatched = new Map(before.map((row) => [keyOfRow(rowKey, row), row]));
  const changes: RowChange[] = [];
  for (const row of after) {
    const key = keyOfRow(rowKey, row);
    const was = unmatched.get(key);
    unmatched.delete(key);
    if (!was || !sameRow(was, row)) changes.push({ key, before: was ?? null, after: row });
  }
  for (const [key, row] of unmatched) changes.push({ key, before: row, after: null });
  return changes;
}
