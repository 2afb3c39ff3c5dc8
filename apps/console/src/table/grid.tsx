import { useVirtualizer } from '@tanstack/react-virtual';
import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
} from 'react';
import { usePrinting } from '../ui/printing';
import { classOf, fullLabelOf, type GridColumn, Heading, type Sorting } from './heading';
import { RowDialog } from './row-dialog';
import { tickColumn, type Ticks, toggle } from './ticks';

const ROW_HEIGHT = 28;
/** A longer table draws only the rows in sight. */
const MOST_ROWS_DRAWN = 150;
const MOST_ROWS_PRINTED = 5000;
const STEPS: Readonly<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 15,
  PageUp: -15,
  End: Infinity,
  Home: -Infinity,
};

export interface GridProps<Item> {
  readonly label: string;
  readonly columns: readonly GridColumn<Item>[];
  readonly items: readonly Item[];
  readonly sorting?: Sorting;
  /** However many there are, so that the table never scrolls inside the page. */
  readonly drawsEveryRow?: boolean;
  /** When it changes, the reader is taken back to the first row. */
  readonly arrangement?: string;
  /** On a click or Enter. Without it, Enter follows the row's first link, or else shows the row in full. */
  readonly onOpen?: (item: Item) => void;
  readonly isSelected?: (item: Item) => boolean;
  /** Gives each row a box, which Space also ticks. */
  readonly ticks?: Ticks<Item>;
}

function longest<Item>(items: readonly Item[], { length }: GridColumn<Item>): Item | undefined {
  let [found, most] = [items[0], -1];
  for (const item of items) {
    const size = length(item);
    if (size > most) [found, most] = [item, size];
  }
  return found;
}

/** A table that is one stop for the Tab key: arrows move along its rows, and Tab then enters the row's links. */
export function Grid<Item>(props: GridProps<Item>) {
  const { label, columns: given, items, sorting, arrangement, onOpen, ticks, isSelected = ticks?.isTicked } = props;
  const columns = useMemo(() => (ticks ? [tickColumn(ticks, items), ...given] : given), [ticks, items, given]);
  const [opened, setOpened] = useState<Item>();
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [cursor, setCursor] = useState(0);
  const active = Math.min(cursor, items.length - 1);
  const isPrintedWhole = usePrinting() && items.length <= MOST_ROWS_PRINTED;
  const isLong = !props.drawsEveryRow && items.length > MOST_ROWS_DRAWN && !isPrintedWhole;
  const virtual = useVirtualizer({
    enabled: isLong,
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    scrollMargin: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 12,
  });
  const drawn = isLong ? virtual.getVirtualItems().map(({ index }) => index) : [...items.keys()];
  const widest = useMemo(() => (isLong ? columns.map((each) => longest(items, each)) : []), [isLong, columns, items]);
  useEffect(() => {
    setCursor(0);
    scroller.current?.scrollTo({ top: 0 });
  }, [arrangement]);

  const open = (item: Item): void => {
    const link = document.getElementById(`${id}-${active}`)?.querySelector<HTMLElement>('a:not(.prose a)');
    if (onOpen) onOpen(item);
    else if (link) link.click();
    else setOpened(item);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const [step, item] = [STEPS[event.key], items[active]];
    if (event.target !== event.currentTarget) return;
    if (item !== undefined && (event.key === 'Enter' || (event.key === ' ' && ticks))) {
      event.preventDefault();
      if (ticks && event.key === ' ') toggle(ticks, item);
      else open(item);
    }
    if (step === undefined) return;
    event.preventDefault();
    const next = Math.max(0, Math.min(active + step, items.length - 1));
    setCursor(next);
    if (isLong) virtual.scrollToIndex(next);
    else document.getElementById(`${id}-${next}`)?.scrollIntoView({ block: 'nearest' });
  };
  const onClick = (event: MouseEvent, item: Item, index: number): void => {
    setCursor(index);
    const isSelectingText = getSelection()?.isCollapsed === false;
    if (!isSelectingText && !(event.target as Element).closest('a, button, input, dialog, .tick')) onOpen?.(item);
  };
  const row = (index: number): ReactNode => {
    const item = items[index];
    if (item === undefined) return null;
    return (
      <tr
        key={index}
        id={`${id}-${index}`}
        aria-rowindex={index + 2}
        aria-selected={isSelected?.(item)}
        className={index === active ? 'active' : undefined}
        onClick={(event) => onClick(event, item, index)}
      >
        {columns.map((column) => (
          <td
            key={column.name}
            className={classOf(column)}
            data-label={fullLabelOf(column)}
            title={column.title?.(item)}
          >
            {column.cell(item, index === active ? 0 : -1)}
          </td>
        ))}
      </tr>
    );
  };
  const gap = (rows: number) => isLong && <tr aria-hidden style={{ height: rows * ROW_HEIGHT }} />;

  return (
    <div ref={scroller} className={isLong ? 'scroller long' : 'scroller'}>
      {isLong && <p className="print-only">This table is too long to print whole. Download it for every row.</p>}
      <table
        className={onOpen ? 'grid opens' : 'grid'}
        role="grid"
        tabIndex={0}
        aria-label={label}
        aria-readonly
        aria-rowcount={items.length + 1}
        aria-activedescendant={drawn.includes(active) ? `${id}-${active}` : undefined}
        onKeyDown={onKeyDown}
      >
        <thead>
          <tr aria-rowindex={1}>
            {columns.map((column) => (
              <Heading key={column.name} column={column} sorting={sorting} />
            ))}
          </tr>
        </thead>
        <tbody>
          {gap(drawn[0] ?? 0)}
          {drawn.map(row)}
          {gap(items.length - 1 - (drawn.at(-1) ?? -1))}
          {/* The longest cell of each column, unseen, holds the widths still while the rows change. */}
          {isLong && (
            <tr aria-hidden className="sizer">
              {columns.map((column, index) => (
                <td key={column.name} className={classOf(column)}>
                  {widest[index] !== undefined && column.cell(widest[index], -1)}
                </td>
              ))}
            </tr>
          )}
        </tbody>
      </table>
      {opened !== undefined && (
        <RowDialog label={label} columns={given} item={opened} onClose={() => setOpened(undefined)} />
      )}
    </div>
  );
}
