import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import Database from 'better-sqlite3';
import { FORMAT, requireKnownFormat } from '../envelope';
import { StoreFailure } from '../event-store';

/** "Roll" in ASCII, in the file's header. */
const APPLICATION_ID = 0x526f6c6c;
const LOCK_RETRY_MS = 20;

/** No tables is not enough: a ledger that lost its table must not start afresh as if nothing had been in it. */
function isBlank(database: Database.Database): boolean {
  const marks = ['SELECT count(*) FROM sqlite_schema', 'PRAGMA application_id', 'PRAGMA user_version'];
  return marks.every((query) => database.prepare(query).pluck().get() === 0);
}

/** SQLite does not wait for the lock that this change needs, and two first users may race for it. */
function useWriteAheadLog(database: Database.Database, lockWaitMs: number): void {
  for (let waited = 0; ; waited += LOCK_RETRY_MS) {
    try {
      database.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      if ((error as { code?: string }).code !== 'SQLITE_BUSY' || waited >= lockWaitMs) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LOCK_RETRY_MS);
    }
  }
}

function createLedger(database: Database.Database, lockWaitMs: number): void {
  useWriteAheadLog(database, lockWaitMs);
  database
    .transaction(() => {
      if (!isBlank(database)) return;
      database.exec('CREATE TABLE events (position INTEGER PRIMARY KEY, envelope TEXT NOT NULL) STRICT');
      database.pragma(`application_id = ${APPLICATION_ID}`);
      database.pragma(`user_version = ${FORMAT}`);
    })
    .immediate();
}

/** Opens a ledger's file, creating it on first use. Another program's database is left untouched. */
export function openDatabase(path: string, lockWaitMs: number): Database.Database {
  const file = resolve(path);
  if (!existsSync(dirname(file))) {
    throw new StoreFailure('store-unavailable', `The ledger ${path} cannot be created: its folder does not exist.`);
  }
  // SQLite takes a file of one byte for an empty one, and writes over it.
  if (existsSync(file) && statSync(file).size === 1) {
    throw new StoreFailure('not-a-ledger', `${path} is not a Rollbook ledger. Check the path.`);
  }
  const database = new Database(file, { timeout: lockWaitMs });
  try {
    database.pragma('synchronous = FULL');
    if (isBlank(database)) createLedger(database, lockWaitMs);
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
