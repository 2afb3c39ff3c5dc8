import { closeSync, existsSync, openSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import Database from 'better-sqlite3';
import { FORMAT, requireKnownFormat } from '../envelope';
import { missingLedger, StoreFailure, type StoreOptions } from '../event-store';

/** "Roll" in ASCII, in the file's header. */
const APPLICATION_ID = 0x526f6c6c;

/** No tables is not enough: a ledger that lost its table must not start afresh as if nothing had been in it. */
function isBlank(database: Database.Database): boolean {
  const marks = ['SELECT count(*) FROM sqlite_schema', 'PRAGMA application_id', 'PRAGMA user_version'];
  return marks.every((query) => database.prepare(query).pluck().get() === 0);
}

/** SQLite gives the -wal and -shm files the permissions of this one. */
function createPrivateFile(file: string): void {
  try {
    // Closing a file that is already open here would drop SQLite's locks on it.
    if (!existsSync(file)) closeSync(openSync(file, 'a', 0o600));
  } catch {
    // SQLite meets the same fault next, and names it.
  }
}

function createLedger(database: Database.Database): void {
  database.pragma('journal_mode = WAL');
  database
    .transaction(() => {
      if (!isBlank(database)) return;
      database.exec('CREATE TABLE events (position INTEGER PRIMARY KEY, envelope TEXT NOT NULL) STRICT');
      database.pragma(`application_id = ${APPLICATION_ID}`);
      database.pragma(`user_version = ${FORMAT}`);
    })
    .immediate();
}

/**
 * Opens a ledger's file, creating it on first use for its owner alone. Another program's database is left untouched.
 * The connection never waits for a lock, as that would hold up the whole process.
 */
export function openDatabase(path: string, { mustExist }: StoreOptions): Database.Database {
  const file = resolve(path);
  if (mustExist && !existsSync(file)) throw missingLedger(path);
  if (!existsSync(dirname(file))) {
    throw new StoreFailure('store-unavailable', `The ledger ${path} cannot be created: its folder does not exist.`);
  }
  // SQLite takes a file of one byte for an empty one, and writes over it.
  if (existsSync(file) && statSync(file).size === 1) {
    throw new StoreFailure('not-a-ledger', `${path} is not a Rollbook ledger. Check the path.`);
  }
  createPrivateFile(file);
  const database = new Database(file, { timeout: 0, fileMustExist: true });
  try {
    database.pragma('synchronous = FULL');
    if (isBlank(database)) {
      if (mustExist) throw missingLedger(path);
      createLedger(database);
    }
    if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
      throw new StoreFailure('not-a-ledger', `${path} is another program's database, not a Rollbook ledger.`);
    }
    requireKnownFormat(database.pragma('user_version', { simple: true }) as number);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}
