import { chmodSync, chownSync, closeSync, lstatSync, mkdirSync, openSync, rmSync, type Stats, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { databaseIdentity, type EventStore, sha256 } from '@rollbook/event-log';

const OWNER_ONLY = 0o600;
const GROUP_WRITES = 0o020;

const statsOf = (path: string): Stats | undefined => lstatSync(path, { throwIfNoEntry: false });

function cacheFolder(): string {
  const { XDG_CACHE_HOME = '' } = process.env;
  return join(XDG_CACHE_HOME === '' ? join(homedir(), '.cache') : XDG_CACHE_HOME, 'rollbook');
}

/** Where a ledger's projection is kept, and who may read it. Its methods throw where the file system refuses. */
export class ProjectionFile {
  readonly path: string;
  readonly #ledgerFile: string | undefined;

  /** Beside a ledger that is a file, else in the user's cache, unless a folder is named. */
  constructor({ name, file }: Pick<EventStore, 'name' | 'file'>, folder?: string) {
    this.#ledgerFile = file;
    this.path =
      file !== undefined && folder === undefined
        ? `${file}-projection`
        : resolve(
            folder ?? cacheFolder(),
            `${basename(file ?? 'esdb')}-${sha256(file ?? name).slice(0, 16)}-projection`,
          );
  }

  get identity(): string {
    return databaseIdentity(this.path);
  }

  exists(): boolean {
    return statsOf(this.path) !== undefined;
  }

  /** Creates the file if need be, and opens it to the same people as the ledger. */
  prepare(): void {
    if (!this.exists()) this.#create();
    const [own, ledger] = [lstatSync(this.path), this.#ledgerStats()];
    const sharesGroup = own.gid === ledger?.gid;
    const isOurs = own.uid === (process.geteuid?.() ?? own.uid);
    const isOfAWriter = own.uid === ledger?.uid || (sharesGroup && (ledger.mode & GROUP_WRITES) !== 0);
    if (!own.isFile() || !(isOurs || isOfAWriter)) throw new Error(`${this.path} is not the ledger's own file`);
    const mode = OWNER_ONLY | ((ledger?.mode ?? 0) & (sharesGroup ? 0o066 : 0o006));
    if ((own.mode & 0o777) !== mode) chmodSync(this.path, mode);
  }

  /** A process that has the file open goes on reading it. */
  remove(): void {
    this.#removeSideFiles();
    rmSync(this.path, { force: true });
  }

  #create(): void {
    mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
    try {
      closeSync(openSync(this.path, 'wx', OWNER_ONLY));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EEXIST') return;
      throw error;
    }
    // Any side files that are already there were left by a projection that was deleted.
    this.#removeSideFiles();
    const ledger = this.#ledgerStats();
    try {
      if (ledger) chownSync(this.path, process.geteuid?.() === 0 ? ledger.uid : -1, ledger.gid);
    } catch {
      // If the file cannot be given the ledger's group, its own group gets no access.
    }
  }

  #removeSideFiles(): void {
    for (const suffix of ['-shm', '-wal']) rmSync(this.path + suffix, { force: true });
  }

  #ledgerStats(): Stats | undefined {
    return this.#ledgerFile === undefined ? undefined : statSync(this.#ledgerFile);
  }
}
