import type { LedgerPosition, Row, Upsert, ViewChanges } from './wire';

/** A view as the feed last left it. It is plain data: save it, and give it back as `from` to carry on. */
export interface ViewCopy extends LedgerPosition {
  readonly cursor: string;
  readonly notes: readonly string[];
  /** In the order of the view. */
  readonly rows: readonly Row[];
  /** The key of each row. */
  readonly keys: readonly string[];
}

/** The items kept, with one for each upsert put in at its index. */
function merged<Item>(
  kept: readonly Item[],
  upserts: readonly Upsert[],
  itemOf: (upsert: Upsert) => Item,
): readonly Item[] {
  if (upserts.length === 0) return kept;
  const items = new Array<Item>(kept.length + upserts.length);
  for (let index = 0, placed = 0; index < items.length; index++) {
    const upsert = upserts[placed];
    if (upsert?.index === index) placed++;
    items[index] = upsert?.index === index ? itemOf(upsert) : (kept[index - placed] as Item);
  }
  return items;
}

/** Turns a feed's messages into one copy after another. No copy is ever altered. */
export class ViewCopier {
  #rows: readonly Row[];
  #keys: readonly string[];
  /** Spares searching the rows where, as usual, a message only adds to them. */
  #held: Set<string>;

  constructor(from?: ViewCopy) {
    this.#rows = from?.rows ?? [];
    this.#keys = from?.keys ?? [];
    this.#held = new Set(this.#keys);
  }

  apply({ position, asOf, notes, upserts, retractions }: ViewChanges, cursor: string, isSnapshot: boolean): ViewCopy {
    this.#remove(isSnapshot ? this.#keys : [...retractions, ...upserts.map(({ key }) => key)]);
    for (const { key } of upserts) this.#held.add(key);
    this.#rows = merged(this.#rows, upserts, ({ row }) => row);
    this.#keys = merged(this.#keys, upserts, ({ key }) => key);
    return { cursor, position, asOf, notes, rows: this.#rows, keys: this.#keys };
  }

  #remove(keys: readonly string[]): void {
    for (const key of keys) this.#held.delete(key);
    if (this.#held.size === this.#keys.length) return;
    const isKept = this.#keys.map((key) => this.#held.has(key));
    this.#rows = this.#rows.filter((_, index) => isKept[index]);
    this.#keys = this.#keys.filter((_, index) => isKept[index]);
  }
}
