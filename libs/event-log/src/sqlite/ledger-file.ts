import { realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { StoreChanged } from '../event-store';
import { databaseIdentity } from './file-identity';
import { guarded } from './sqlite-failures';

/** Some file systems keep times so coarsely that two changes this close together can bear the same one. */
const COARSEST_TICK_MS = 2000;

/** Notices what is done to an open ledger's file from outside SQLite, which SQLite itself does not. */
export class LedgerFile {
  readonly path: string;
  readonly #identity: string;
  /** How often the file was found written to, other than by this process's own commit. */
  outsideWrites = 0;
  #isWriting = false;
  /** The folder as it was when its files were last found in place, if it had been still for a tick by then. */
  #stillFolder: string | undefined;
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
    if (!stats || !this.#areFilesInPlace()) {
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

  /**
   * Deleting or replacing a file changes its folder, so the files are looked at only then. Asking about the -wal file
   * makes Linux note the exact time of the next write to it, which slows that commit by half.
   */
  #areFilesInPlace(): boolean {
    const nowMs = Date.now();
    const folder = statSync(dirname(this.path), { throwIfNoEntry: false });
    if (!folder) return false;
    const state = `${folder.dev}:${folder.ino} ${folder.ctimeMs}`;
    if (state === this.#stillFolder) return true;
    if (databaseIdentity(this.path) !== this.#identity) return false;
    this.#stillFolder = nowMs - folder.ctimeMs > COARSEST_TICK_MS ? state : undefined;
    return true;
  }
}
