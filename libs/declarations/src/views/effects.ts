import { type IsoDate } from '@rollbook/conventions';
import { type Fact } from '../facts/fact-type';
import { type Facts } from '../facts/facts';
import { type Column, type Row } from './columns';
import { diffRows, type RowChange } from './row-changes';
import { rowsOrNone, type ViewDeclaration } from './view';

/** The figures of one table that some commands would change. */
export interface Effect {
  /** "Versions of CDX.NA.HY 34" */
  readonly title: string;
  /** The view that shows these rows, where there is one. */
  readonly view?: { readonly name: string; readonly keys: object };
  readonly columns: Readonly<Record<string, Column>>;
  readonly rowKey: readonly string[];
  /** The first MOST_CHANGES_SHOWN of `total`. */
  readonly changes: readonly RowChange[];
  readonly total: number;
}

export const MOST_CHANGES_SHOWN = 10_000;

export interface Preview {
  readonly before: Facts;
  readonly after: Facts;
  /** The facts added, corrected (in both forms) or voided. */
  readonly changes: readonly Fact[];
  readonly today: IsoDate;
}

/** Works out a preview's effects on one module's figures. Those with no change are dropped by the caller. */
export type Effects = (preview: Preview) => readonly Effect[];

/** The effect on the rows of a view that `rowsAt` gives, where no others can have changed. */
export function effectOnRows<Keys extends object>(
  title: string,
  { name, columns, rowKey }: ViewDeclaration<Keys>,
  keys: Keys,
  { before, after }: Preview,
  rowsAt: (facts: Facts) => readonly Row[],
): Effect {
  const all = diffRows(rowKey, rowsAt(before), rowsAt(after));
  return { title, view: { name, keys }, columns, rowKey, changes: all.slice(0, MOST_CHANGES_SHOWN), total: all.length };
}

/** The effect on a whole view, as of a date. */
export function effectOnView<Keys extends object>(
  title: string,
  view: ViewDeclaration<Keys>,
  keys: Keys,
  preview: Preview,
  asOf: IsoDate,
): Effect {
  return effectOnRows(title, view, keys, preview, (facts) => rowsOrNone(view, facts, keys, { asOf }));
}
