import { resultCodeOf } from '@rollbook/event-log';
import Database from 'better-sqlite3';
import { ProjectionDamaged } from './checksums';
import { Projection } from './projection';
import { type ProjectionFile } from './projection-file';

/** Only opening waits for a lock, which another process holds for a moment as it creates or closes the file. */
const OPENING_WAIT_MS = 2000;

export const isLocked = (error: unknown): boolean => resultCodeOf(error).startsWith('SQLITE_BUSY');

/** The statements here are fixed, so a plain error means that the tables are not as they were made. */
export const isDamage = (error: unknown): boolean =>
  error instanceof ProjectionDamaged || /^SQLITE_(CORRUPT|NOTADB|ERROR|CONSTRAINT)/.test(resultCodeOf(error));

/** A projection in a temporary file, which SQLite deletes as it opens it, so that nothing is left even after a kill. */
export const scratchProjection = (): Projection => new Projection(new Database(''), 'scratch');

export function openProjection(file: ProjectionFile, fingerprint: string): Projection {
  file.prepare();
  const database = new Database(file.path, { timeout: OPENING_WAIT_MS, fileMustExist: true });
  try {
    // A power cut may then lose the last transactions, which the log still has, but cannot tear one.
    database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL');
    const projection = new Projection(database, fingerprint);
    database.pragma('busy_timeout = 0');
    return projection;
  } catch (error) {
    database.close();
    throw error;
  }
}
