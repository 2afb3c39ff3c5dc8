import { type Column, type Row } from '@rollbook/client';
import { compareFigures } from '../format/figures';
import { searchFor } from '../format/words';

export interface Order {
  readonly column: string;
  readonly direction: 'ascending' | 'descending';
}

const byName = new Intl.Collator('en', { numeric: true }).compare;

export const isFigure = ({ kind }: Column): boolean => ['whole', 'position', 'decimal', 'money'].includes(kind);

/** In an address, `-date` is by date, descending. */
export const orderOf = (text: string): Order => ({
  column: text.replace(/^-/, ''),
  direction: text.startsWith('-') ? 'descending' : 'ascending',
});

export const orderText = ({ column, direction }: Order): string => (direction === 'descending' ? '-' : '') + column;

interface SortKey {
  readonly text: string;
  readonly size: number;
}

function comparerFor(column: Column): (a: SortKey, b: SortKey) => number {
  // Figures are compared as floats for speed, and by their exact digits only when the floats are equal.
  if (isFigure(column)) return (a, b) => a.size - b.size || (a.text === b.text ? 0 : compareFigures(a.text, b.text));
  if (column.kind === 'text') return (a, b) => byName(a.text, b.text);
  return (a, b) => Number(a.text > b.text) - Number(a.text < b.text);
}

/** Empty cells come last either way, and equal ones keep the order of the view. */
export function sorted(rows: readonly Row[], { column: name, direction }: Order, column: Column): readonly Row[] {
  const sign = direction === 'ascending' ? 1 : -1;
  const cells = rows.flatMap((row) => {
    const cell = row[name] ?? null;
    return cell === null ? [] : [{ row, text: String(cell), size: Number(cell) }];
  });
  const compare = comparerFor(column);
  cells.sort((a, b) => sign * compare(a, b));
  return [...cells.map(({ row }) => row), ...rows.filter((row) => (row[name] ?? null) === null)];
}

/** Keeps the last row of each run that has one value in a column. */
export const isLastOf =
  (name: string) =>
  (row: Row, index: number, rows: readonly Row[]): boolean =>
    rows[index + 1]?.[name] !== row[name];

/** Gives the rows that match a search. A figure is found as it is shown, or as plain digits. */
export function finderIn(rows: readonly Row[], names: readonly string[]): (search: string) => readonly Row[] {
  // Each row's searchable text is built at the first search, and reused for later ones.
  let texts: readonly string[] | undefined;
  return (search) => {
    if (search.trim() === '') return rows;
    const all = (texts ??= rows.map((row) =>
      names
        .map((name) => row[name] ?? '')
        .join('\n')
        .toLowerCase(),
    ));
    const matches = searchFor(search.replace(/(?<=\d),(?=\d{3})/g, '').replaceAll('−', '-'));
    return rows.filter((_, index) => matches(all[index] ?? ''));
  };
}
