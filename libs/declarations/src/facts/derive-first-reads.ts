import { getOrCreate } from '@rollbook/conventions';
import { areFarApart } from './derive-memos';
import { type AnyFactType } from './fact-type';
import { type Facts, type OnRead } from './facts';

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

  byStep(step: number): OnRead {
    return ({ type }, data) => {
      const first = getOrCreate(this.#byType, type.type, () => ({
        atLarge: Infinity,
        byKey: new Map<string, number>(),
      }));
      if (data === undefined) first.atLarge = Math.min(first.atLarge, step);
      else {
        const key = keyOf(type, data);
        if (step < (first.byKey.get(key) ?? Infinity)) first.byKey.set(key, step);
      }
    };
  }

  /** No step before this one read anything that differs between two states of a ledger. */
  firstTouched(before: Facts, after: Facts): number {
    if (areFarApart(before, after)) return 0;
    let earliest = Infinity;
    for (const { type, data } of after.changesFrom(before)) {
      const first = this.#byType.get(type);
      if (!first) continue;
      const ofKey = first.byKey.get(keyOf(after.book.table(type).type, data)) ?? Infinity;
      earliest = Math.min(earliest, first.atLarge, ofKey);
    }
    return earliest;
  }
}
