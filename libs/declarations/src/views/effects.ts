import { type IsoDate, Refusal } from '@rollbook/conventions';
import { type Fact } from '../facts/fact-type';
import { type Facts } from '../facts/facts';
import { type Column, type Row } from './columns';
import { diffRows, type RowChange } from './row-changes';
import { type ViewContext, type ViewDeclaration } from './view';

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

/** A view's rows, or none where its keys name nothing at that point of the log. */
export function rowsOrNone<Keys extends object>(
  view: ViewDeclaration<Keys>,
  facts: Facts,
  keys: Keys,
  { asOf, note = () => undefined }: Pick<ViewContext, 'asOf'> & Partial<ViewContext>,
): readonly Row[] {
  try {
    return view.rows(facts, keys, { asOf, note });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    note(error.message);
    return [];
  }
}

export function effectOnView<Keys extends object>(
  title: string,
  view: ViewDeclaration<Keys>,
  keys: Keys,
  { before, after }: Preview,
  asOf: IsoDate,
): Effect {
  const { name, columns, rowKey } = view;
  const changes = diffRows(rowKey, rowsOrNone(view, before, keys, { asOf }), rowsOrNone(view, after, keys, { asOf }));
  return {
    title,
    view: { name, keys },
    columns,
    rowKey,
    changes: changes.slice(0, MOST_CHANGES_SHOWN),
    total: changes.length,
  };
}
