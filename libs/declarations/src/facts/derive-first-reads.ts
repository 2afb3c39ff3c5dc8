import { areFarApart } from './derive-memos';
import { type AnyFactSchema } from './fact-schema';
import { type Facts } from './facts';

function keyOf({ groupBy = [], keyBy }: AnyFactSchema, data: unknown): string {
  const fields = data as Record<PropertyKey, string | number | undefined>;
  let key = '';
  for (const field of groupBy) key += `${fields[field] ?? ''}\0`;
  for (const field of keyBy) key += `${fields[field] ?? ''}\0`;
  return key;
}

/**
 * For a calculation in steps, the first step that looked up each key, whether or not it found a fact,
 * and the first that scanned each table.
 */
export class FirstReads {
  readonly #byType = new Map<string, { byScan: number; readonly byKey: Map<string, number> }>();

  note(step: number, type: AnyFactSchema, key: unknown): void {
    let first = this.#byType.get(type.type);
    if (!first) this.#byType.set(type.type, (first = { byScan: Infinity, byKey: new Map() }));
    if (key === undefined) first.byScan = Math.min(first.byScan, step);
    else {
      const joined = keyOf(type, key);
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
      byKey = Math.min(byKey, first.byKey.get(keyOf(after.book.table(type).type, data)) ?? Infinity);
      byScan = Math.min(byScan, first.byScan);
    }
    return { byKey, byScan };
  }
}
