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

/** Empty cells come last either way, and equal ones keep the order of the view. */
export function sorted(rows: readonly Row[], { column: name, direction }: Order, column: Column): readonly Row[] {
  const sign = direction === 'ascending' ? 1 : -1;
  const cells = rows.flatMap((row) => {
    const cell = row[name] ?? null;
    return cell === null ? [] : [{ row, text: String(cell), size: Number(cell) }];
  });
  const compare: (a: (typeof cells)[number], b: (typeof cells)[number]) => number = isFigure(column)
    ? (a, b) => a.size - b.size || (a.text === b.text ? 0 : compareFigures(a.text, b.text))
    : column.kind === 'text'
      ? (a, b) => byName(a.text, b.text)
      : (a, b) => Number(a.text > b.text) - Number(a.text < b.text);
  cells.sort((a, b) => sign * compare(a, b));
  return [...cells.map(({ row }) => row), ...rows.filter((row) => (row[name] ?? null) === null)];
}

/** Gives the rows that match a search. A figure is found as it is shown, or as plain digits. */
export function finderIn(rows: readonly Row[], names: readonly string[]): (search: string) => readonly Row[] {
  // Put together at the first key, and kept for the others.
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
