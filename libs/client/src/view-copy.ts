import type { LedgerPosition, Row, ViewChanges } from './wire';

/** A view as the feed last left it. It is plain data: save it, and give it back as `from` to carry on. */
export interface ViewCopy extends LedgerPosition {
  readonly cursor: string;
  readonly notes: readonly string[];
  /** In the order of the view. */
  readonly rows: readonly Row[];
  /** The key of each row. */
  readonly keys: readonly string[];
}

/** With no earlier copy, the changes are a snapshot. */
export function applyChanges(earlier: ViewCopy | undefined, changes: ViewChanges, cursor: string): ViewCopy {
  const { position, asOf, notes, upserts, retractions } = changes;
  if (earlier && upserts.length + retractions.length === 0) return { ...earlier, cursor, position, asOf, notes };

  const replaced = new Set([...retractions, ...upserts.map(({ key }) => key)]);
  const rows: Row[] = [];
  const keys: string[] = [];
  let next = 0;
  const addUpsertsDue = (): void => {
    for (let upsert = upserts[next]; upsert?.index === rows.length; upsert = upserts[++next]) {
      rows.push(upsert.row);
      keys.push(upsert.key);
    }
  };
  addUpsertsDue();
  earlier?.keys.forEach((key, index) => {
    const row = earlier.rows[index];
    if (!row || replaced.has(key)) return;
    rows.push(row);
    keys.push(key);
    addUpsertsDue();
  });
  return { cursor, position, asOf, notes, rows, keys };
}
