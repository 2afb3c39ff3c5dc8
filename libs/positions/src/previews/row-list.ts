import { type Effect, keyOfRow, type Row, type RowChange, type ViewDeclaration } from '@rollbook/declarations';

/** The changed rows of a view. It counts them all, and builds only those that will be shown. */
export class RowList {
  readonly #changes: RowChange[] = [];
  #total = 0;

  constructor(
    private readonly title: string,
    private readonly view: Pick<ViewDeclaration, 'name' | 'columns' | 'rowKey'>,
    private readonly mostShown: number,
  ) {}

  add(rows: () => readonly [before: Row | undefined, after: Row | undefined]): void {
    this.count(1);
    if (this.isFull) return;
    const [before = null, after = null] = rows();
    this.#changes.push({ key: keyOfRow(this.view.rowKey, after ?? before ?? {}), before, after });
  }

  /** Counts changes without building their rows. */
  count(howMany: number): void {
    this.#total += howMany;
  }

  get isFull(): boolean {
    return this.#changes.length >= this.mostShown;
  }

  get effect(): Effect {
    const { name, columns, rowKey } = this.view;
    return { title: this.title, view: { name, keys: {} }, columns, rowKey, changes: this.#changes, total: this.#total };
  }
}

/** Visits each item of either list once, with its match in the other list if it has one. The lists must be short. */
export function forEachPair<Item>(
  before: readonly Item[],
  after: readonly Item[],
  isLike: (a: Item, b: Item) => boolean,
  visit: (before: Item | undefined, after: Item | undefined) => void,
): void {
  const unmatched = [...before];
  for (const item of after) {
    const at = unmatched.findIndex((other) => isLike(other, item));
    visit(at < 0 ? undefined : unmatched.splice(at, 1)[0], item);
  }
  for (const item of unmatched) visit(item, undefined);
}
