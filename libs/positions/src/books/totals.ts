import { compareText, getOrCreate } from '@rollbook/conventions';

/** Running totals under keys of several parts, such as book and currency. */
export class Totals<Key extends readonly string[], Total> {
  readonly #totals = new Map<string, [Key, Total]>();

  constructor(private readonly start: () => Total) {}

  of(...key: Key): Total {
    return getOrCreate(this.#totals, key.join('\0'), (): [Key, Total] => [key, this.start()])[1];
  }

  /** In the order of their keys, part by part. */
  sorted(): [Key, Total][] {
    return [...this.#totals].sort(([a], [b]) => compareText(a, b)).map(([, entry]) => entry);
  }
}
