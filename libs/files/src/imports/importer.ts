import { type Layout } from '../tables/choose-table';
import { type ImportOptions } from './import-options';
import { type Reading } from './reading';

/** How one kind of file becomes commands. */
export interface Importer {
  readonly summary: string;
  /** The options that it heeds, besides `reason`, `map` and those of every table. */
  readonly takes: readonly (keyof ImportOptions)[];
  readonly layout: Layout;
  /** Takes the columns that it needs, accounts for the others, and adds a command for each value. */
  read(reading: Reading): Promise<void>;
}
