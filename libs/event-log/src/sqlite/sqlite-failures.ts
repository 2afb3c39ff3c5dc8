import { StoreFailure } from '../event-store';

const BY_RESULT_CODE: readonly (readonly [prefix: RegExp, code: string, fault: string])[] = [
  [
    /^SQLITE_FULL/,
    'store-full',
    'cannot grow, as its disk is full. Nothing was written. Free some space and try again',
  ],
  [
    /^SQLITE_(READONLY|PERM)/,
    'store-read-only',
    'is read-only. Nothing was written. Check the permissions of the file, its folder, and any -wal and -shm files beside it',
  ],
  [
    /^SQLITE_(BUSY|LOCKED)/,
    'store-locked',
    'is locked by another program. Nothing was written. Try again when that has finished',
  ],
  // The statements here are fixed, so a plain error means that the table is not as it was made.
  [/^SQLITE_(CORRUPT|ERROR)/, 'store-corrupt', 'is corrupt. Restore it from a backup or an export'],
  [
    /^SQLITE_NOTADB/,
    'not-a-ledger',
    'is not a Rollbook ledger, or its start is corrupt. Check the path, or restore it from a backup',
  ],
  [
    /^SQLITE_CANTOPEN/,
    'store-unavailable',
    'cannot be opened. Check that it is a file, in a folder that you may write to',
  ],
  [
    /^SQLITE_IOERR/,
    'store-unavailable',
    'could not be read or written: its disk is full or failing. Nothing was written',
  ],
];

/** The code that the driver puts on an error, such as SQLITE_BUSY. */
export const resultCodeOf = (error: unknown): string => String((error as { code?: unknown } | undefined)?.code);

function sqliteFailure(path: string, resultCode: string): StoreFailure | undefined {
  const [, code, fault] = BY_RESULT_CODE.find(([prefix]) => prefix.test(resultCode)) ?? [];
  return code === undefined ? undefined : new StoreFailure(code, `The ledger ${path} ${fault ?? ''}.`);
}

/** Runs some work on the database, and words its failures for the user. */
export function guarded<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw sqliteFailure(path, resultCodeOf(error)) ?? error;
  }
}
