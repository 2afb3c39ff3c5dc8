import { type GridColumn } from './heading';

/** The page keeps which rows are ticked. */
export interface Ticks<Item> {
  readonly isTicked: (item: Item) => boolean;
  /** Called with one row, or, from the heading's box, with every row that the filter leaves. */
  readonly onTick: (items: readonly Item[], isTicked: boolean) => void;
  /** Names a row's box for a screen reader. */
  readonly labelOf: (item: Item) => string;
  /** By default, every row has a box. */
  readonly mayTick?: (item: Item) => boolean;
}

export function toggle<Item>({ isTicked, onTick, mayTick }: Ticks<Item>, item: Item): void {
  if (mayTick?.(item) ?? true) onTick([item], !isTicked(item));
}

export function tickColumn<Item>(ticks: Ticks<Item>, items: readonly Item[]): GridColumn<Item> {
  const { isTicked, onTick, labelOf, mayTick = () => true } = ticks;
  const open = items.filter(mayTick);
  const ticked = open.filter(isTicked).length;
  return {
    name: ' tick',
    label: 'Ticked',
    fit: 'tick',
    isUnordered: true,
    length: () => 0,
    heading: (
      <input
        type="checkbox"
        aria-label="Tick all"
        ref={(box) => {
          if (box) box.indeterminate = ticked > 0 && ticked < open.length;
        }}
        disabled={open.length === 0}
        checked={ticked > 0 && ticked === open.length}
        onChange={({ target }) => onTick(open, target.checked)}
      />
    ),
    cell: (item, tabIndex) =>
      mayTick(item) && (
        <input
          type="checkbox"
          aria-label={labelOf(item)}
          tabIndex={tabIndex}
          checked={isTicked(item)}
          onChange={() => toggle(ticks, item)}
        />
      ),
  };
}
