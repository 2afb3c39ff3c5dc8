import { realpathSync, statSync } from 'node:fs';
import { StoreChanged } from '../event-store';
import { databaseIdentity } from './file-identity';
import { guarded } from './sqlite-failures';

/** Notices what is done to an open ledger's file from outside SQLite, which SQLite itself does not. */
export class LedgerFile {
  readonly path: string;
  readonly #identity: string;
  /** How often the file was found written to, other than by this process's own commit. */
  outsideWrites = 0;
  #isWriting = false;
  #size = 0;
  #modifiedMs = 0;

  /** `onModified` is called when the file has been written to, by a checkpoint or by anything else. */
  constructor(
    private readonly name: string,
    private readonly onModified: () => void,
  ) {
    this.path = realpathSync(name);
    this.#identity = databaseIdentity(this.path);
  }

  check({ afterCommit = false } = {}): void {
    const stats = statSync(this.path, { throwIfNoEntry: false });
    if (!stats || databaseIdentity(this.path) !== this.#identity) {
      throw new StoreChanged(this.name, 'its file, or the -wal file beside it, was deleted or replaced');
    }
    if (stats.size < this.#size) throw new StoreChanged(this.name, 'its file was cut short or written over');
    if (stats.mtimeMs === this.#modifiedMs && stats.size === this.#size) return;
    this.onModified();
    if (!afterCommit && !this.#isWriting) this.outsideWrites++;
    [this.#size, this.#modifiedMs] = [stats.size, stats.mtimeMs];
  }

  /** Runs work by which this process writes to the file, so that those writes do not count as another's. */
  async whileWriting(work: () => Promise<void>): Promise<void> {
    this.#isWriting = true;
    try {
      await work();
      guarded(this.name, () => this.check());
    } finally {
      this.#isWriting = false;
    }
  }
}
