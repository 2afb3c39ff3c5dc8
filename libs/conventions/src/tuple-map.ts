class Branch<Entry> {
  readonly next = new Map<unknown, Branch<Entry>>();
  entry: Entry | undefined;
}

/** A map whose keys have several parts. It has a level for each, which is quicker than joining them into one key. */
export class TupleMap<Key extends readonly unknown[], Value> {
  /** In the order in which they were made. */
  readonly entries: (readonly [Key, Value])[] = [];
  readonly #root = new Branch<readonly [Key, Value]>();

  constructor(private readonly create: (...key: Key) => Value) {}

  /** The value under a key, made on first use. */
  of(...key: Key): Value {
    let branch = this.#root;
    for (const part of key) {
      let next = branch.next.get(part);
      if (!next) branch.next.set(part, (next = new Branch()));
      branch = next;
    }
    if (!branch.entry) this.entries.push((branch.entry = [key, this.create(...key)]));
    return branch.entry[1];
  }
}
