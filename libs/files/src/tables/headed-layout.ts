import { headingKey, textOf } from '../cells/cell';
import { cellAt, type Sheet, type SheetRow } from '../reading/sheet';
import { type Layout } from './choose-table';
import { bareHeading, type Headings } from './named-columns';
import { type TableOptions } from './table-options';
import { type Header, holdsValues, isUnitsRow, MOST_TITLE_ROWS } from './table-parts';

type IsKnown = (heading: string) => boolean;

/** Headings of two rows, where the lower completes one. A heading over a merged range is stored in its first cell. */
function joinedHeadings(upper: SheetRow, lower: SheetRow | undefined, isKnown: IsKnown): string[] | undefined {
  if (!lower || holdsValues(lower) || isUnitsRow(lower)) return undefined;
  const columns = Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, column) => {
    const [above, below] = [textOf(cellAt(upper, column)), textOf(cellAt(lower, column))];
    const group = textOf(upper.cells.slice(0, column + 1).findLast((cell) => cell !== '') ?? '');
    const completed = below === '' ? undefined : [`${group} ${below}`, below].find(isKnown);
    return { isCompleted: completed !== undefined, heading: completed ?? `${above} ${below}`.trim() };
  });
  return columns.some(({ isCompleted }) => isCompleted) ? columns.map(({ heading }) => heading) : undefined;
}

/** The row, or pair of rows, that has the most known headings, if any has one. */
function findHeader({ rows }: Sheet, isKnown: IsKnown, fixedAt: number | undefined): Header | undefined {
  const score = (cells: readonly unknown[]): number => new Set(cells.map(String).filter(isKnown)).size;
  const scores = rows.slice(0, fixedAt === undefined ? MOST_TITLE_ROWS : 0).map(({ cells }) => score(cells));
  // Of equals the last, since a title such as "Date: 2024-03-20" can look like a heading.
  const best = rows[scores.lastIndexOf(Math.max(1, ...scores))]?.cells.join();
  const at = fixedAt ?? (best === undefined ? -1 : rows.findIndex(({ cells }) => cells.join() === best));
  const [above, row, below] = [fixedAt === undefined ? rows[at - 1] : undefined, rows[at], rows[at + 1]];
  if (!row) return undefined;
  const withBelow = joinedHeadings(row, below, isKnown);
  if (withBelow && score(withBelow) >= score(row.cells)) return { at: at + 1, headings: withBelow };
  const withAbove = above && joinedHeadings(above, row, isKnown);
  return withAbove && score(withAbove) > score(row.cells) ? { at, headings: withAbove } : { at };
}

/** Whether a heading is one of these, or one that the option `columns` names. */
function knownHeadings(headings: Headings<string>, { columns = {} }: TableOptions): IsKnown {
  const known = new Set(Object.values(headings).flat().map(bareHeading));
  const named = new Set(Object.values(columns).map(headingKey));
  return (heading) => heading !== '' && (known.has(bareHeading(heading)) || named.has(headingKey(heading)));
}

/** A table whose columns are known by their headings. */
export function headedLayout(headings: Headings<string>, needs: string): Layout {
  return {
    needs,
    fields: Object.keys(headings),
    find: (sheet, options, fixedAt) =>
      // Where the options name columns by their letters, no heading need be known.
      findHeader(sheet, knownHeadings(headings, options), fixedAt) ?? (options.columns && { at: 0 }),
  };
}
