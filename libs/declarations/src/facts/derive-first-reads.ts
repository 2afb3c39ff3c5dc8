import { areFarApart } from './derive-memos';
import { type AnyFactType } from './fact-type';
import { type Facts } from './facts';

function keyOf({ groupBy = [], keyBy }: AnyFactType, data: unknown): string {
  const fields = data as Record<PropertyKey, string | number | undefined>;
  let key = '';
  for (const field of groupBy) key += `${fields[field] ?? ''}\0`;
  for (const field of keyBy) key += `${fields[field] ?? ''}\0`;
  return key;
}

/** The first step of a long calculation that ever read each key, found or not, and each table at large. */
export class FirstReads {
  readonly #byType = new Map<string, { atLarge: number; readonly byKey: Map<string, number> }>();

  note(step: number, type: AnyFactType, key: unknown): void {
    let first = this.#byType.get(type.type);
    if (!first) this.#byType.set(type.type, (first = { atLarge: Infinity, byKey: new Map() }));
    if (key === undefined) first.atLarge = Math.min(first.atLarge, step);
    else {
      const joined = keyOf(type, key);
      if (step < (first.byKey.get(joined) ?? Infinity)) first.byKey.set(joined, step);
    }
  }

  /** The first steps that read anything that differs between two states of a ledger: by its key, and at large. */
  firstTouched(before: Facts, after: Facts): { readonly byKey: number; readonly atLarge: number } {
    if (areFarApart(before, after)) return { byKey: 0, atLarge: 0 };
    let [byKey, atLarge] = [Infinity, Infinity];
    for (const { type, data } of after.changesFrom(before)) {
      const first = this.#byType.get(type);
      if (!first) continue;
      byKey = Math.min(byKey, first.byKey.get(keyOf(after.book.table(type).type, data)) ?? Infinity);
      atLarge = Math.min(atLarge, first.atLarge);
    }
    return { byKey, atLarge };
  }
}
