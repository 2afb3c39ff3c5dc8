import { areFarApart } from './derive-memos';
import { type FactTable } from './fact-table';
import { type Facts } from './facts';

const keyOf = (table: FactTable, data: unknown): string => `${table.groupOf(data)}\0${table.keyOf(data)}`;

/**
 * For a calculation in steps, the first step that looked up each key, whether or not it found a fact,
 * and the first that scanned each table.
 */
export class FirstReads {
  readonly #byType = new Map<string, { byScan: number; readonly byKey: Map<string, number> }>();

  note(step: number, table: FactTable, key: unknown): void {
    const { type } = table.type;
    let first = this.#byType.get(type);
    if (!first) this.#byType.set(type, (first = { byScan: Infinity, byKey: new Map() }));
    if (key === undefined) first.byScan = Math.min(first.byScan, step);
    else {
      const joined = keyOf(table, key);
      if (step < (first.byKey.get(joined) ?? Infinity)) first.byKey.set(joined, step);
    }
  }

  /**
   * Finds the earliest step that looked up a fact which differs between two states, and the earliest that scanned such
   * a fact's table.
   */
  firstTouched(before: Facts, after: Facts): { readonly byKey: number; readonly byScan: number } {
    if (areFarApart(before, after)) return { byKey: 0, byScan: 0 };
    let [byKey, byScan] = [Infinity, Infinity];
    for (const { type, data } of after.changesFrom(before)) {
      const first = this.#byType.get(type);
      if (!first) continue;
      byKey = Math.min(byKey, first.byKey.get(keyOf(after.book.table(type), data)) ?? Infinity);
      byScan = Math.min(byScan, first.byScan);
    }
    return { byKey, byScan };
  }
}
