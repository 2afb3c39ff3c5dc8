import { type IsoDate } from '@rollbook/conventions';
import { type KeysInput, type Row } from '@rollbook/declarations';
import { type Reading } from '../imports/reading';
import { type Layout } from '../tables/choose-table';
import { type Breaks } from './breaks';
import { type ReconcileOptions } from './reconcile-options';

/** The rows of a view, as of the date of the reconciliation. */
export type ViewReader = (view: string, keys?: KeysInput) => readonly Row[];

/** One file being held against the ledger. */
export interface Comparison {
  readonly reading: Reading;
  readonly options: ReconcileOptions;
  readonly asOf: IsoDate;
  readonly ours: ViewReader;
  readonly breaks: Breaks;
}

/** How one kind of file is held against a view. */
export interface Reconciler {
  readonly summary: string;
  /** The options that it heeds, besides `tolerance`, `map` and those of every table. */
  readonly takes: readonly (keyof ReconcileOptions)[];
  readonly layout: Layout;
  compare(comparison: Comparison): Promise<void>;
}
