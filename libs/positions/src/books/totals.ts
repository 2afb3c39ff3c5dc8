import { compareText, TupleMap } from '@rollbook/conventions';

/** Running totals under keys of several parts, such as book and currency. */
export class Totals<Key extends readonly string[], Total> extends TupleMap<Key, Total> {
  /** In the order of their keys, part by part. */
  sorted(): (readonly [Key, Total])[] {
    return this.entries.toSorted(([a], [b]) => compareText(a.join('\0'), b.join('\0')));
  }
}
