import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactNode } from 'react';
import { type Order } from './arrange';

export interface GridColumn<Item> {
  readonly name: string;
  readonly label: string;
  readonly unit?: string;
  readonly description?: string;
  /** By default `words`. `figure` aligns right, `code` has digits of one width, and `prose` takes the room that is left. */
  readonly fit?: 'words' | 'figure' | 'code' | 'prose' | 'tick';
  /** Shown in place of the label. */
  readonly heading?: ReactNode;
  /** Left out of a narrow window. */
  readonly isMinor?: boolean;
  readonly isUnordered?: boolean;
  /** Links in the cell take `tabIndex`. */
  readonly cell: (item: Item, tabIndex: number) => ReactNode;
  /** In full, where the cell may be rounded or cut short. */
  readonly title?: (item: Item) => string | undefined;
  /** Roughly, in characters. */
  readonly length: (item: Item) => number;
}

export const classOf = <Item,>({ fit = 'words', isMinor }: GridColumn<Item>): string =>
  isMinor ? `${fit} minor` : fit;

export const fullLabelOf = <Item,>({ label, unit }: GridColumn<Item>): string => (unit ? `${label} ${unit}` : label);

export interface Sorting {
  readonly order: Order | undefined;
  readonly onOrder: (order: Order) => void;
}

export function Heading<Item>({ column, sorting }: { column: GridColumn<Item>; sorting: Sorting | undefined }) {
  const { name, label, unit, description } = column;
  const direction = sorting?.order?.column === name ? sorting.order.direction : undefined;
  const words = column.heading ?? (
    <span>
      {label}
      {unit && <span className="unit"> {unit}</span>}
    </span>
  );
  return (
    <th scope="col" className={classOf(column)} title={description} aria-sort={direction}>
      {sorting && !column.isUnordered ? (
        <button
          type="button"
          onClick={() =>
            sorting.onOrder({ column: name, direction: direction === 'ascending' ? 'descending' : 'ascending' })
          }
        >
          {words}
          {direction && (direction === 'ascending' ? <ArrowUp /> : <ArrowDown />)}
        </button>
      ) : (
        words
      )}
    </th>
  );
}
