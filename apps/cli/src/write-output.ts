import { closeSync, existsSync, openSync, readSync, writeFileSync } from 'node:fs';
import { Refusal } from '@rollbook/conventions';

const FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'its folder does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'you may not write there',
  ENOSPC: 'the disk is full',
};

/** How the files start that a slip of the hand must not write over: a ledger, an export and a key. */
const PRECIOUS = /^(SQLite format 3|\{"format":|-----BEGIN)/;

function isPrecious(path: string): boolean {
  if (!existsSync(path) || path.startsWith('/dev/')) return false;
  const [file, start] = [openSync(path, 'r'), Buffer.alloc(16)];
  try {
    return PRECIOUS.test(start.toString('latin1', 0, readSync(file, start)));
  } finally {
    closeSync(file);
  }
}

/** Writes the file that a flag names. */
export function writeOutput(path: string, content: string | Uint8Array, field: string): void {
  let fault = 'it holds a ledger, an export or a key. Name another file';
  try {
    if (!isPrecious(path)) {
      writeFileSync(path, content);
      return;
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    fault = FAULTS[code] ?? code;
  }
  throw new Refusal('unwritable-file', `${path} cannot be written: ${fault}.`, { field });
}
