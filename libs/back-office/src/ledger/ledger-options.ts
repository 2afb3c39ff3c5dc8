import { type StoreOptions } from '@rollbook/event-log';
import { type Clock } from './clock';
import { type FoldLimits } from './fold';

export interface LedgerOptions extends StoreOptions {
  readonly clock?: Clock;
  /**
   * The folder for the projection, or `off` for none. By default ROLLBOOK_PROJECTION; else it lies beside a ledger
   * that is a file, and in the user's cache folder for any other.
   */
  readonly projection?: string;
  /** For tests, which need a projection of a few events. */
  readonly limits?: FoldLimits;
  /** Called while more than a page of the log is being read, as when the projection is built, and when that ends. */
  readonly onProgress?: (logPosition: number, hasEnded: boolean) => void;
}
