import { createReadStream, readFileSync, statSync } from 'node:fs';
import { Refusal } from '@rollbook/conventions';
import { readListFile, requireFileSize } from '@rollbook/files';

const FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'you may not read it',
};

function unreadableFile(path: string, error: unknown): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (code === undefined || syscall === undefined) return error;
  return new Refusal('unreadable-file', `${path} cannot be read: ${FAULTS[code] ?? code}.`);
}

/** The bytes of a file, or of standard input for "-". */
export async function* streamInput(path: string): AsyncIterable<Buffer> {
  try {
    yield* (path === '-' ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>;
  } catch (error) {
    throw unreadableFile(path, error);
  }
}

/** As `streamInput`, all at once. Refuses a file past the limit of size before reading it. */
export async function readInput(path: string): Promise<Buffer> {
  try {
    if (path !== '-') requireFileSize(statSync(path).size);
  } catch (error) {
    throw unreadableFile(path, error);
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of streamInput(path)) {
    requireFileSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The items in the file that a flag names as @FILE. */
export function readList(path: string, field: string, splitsAtCommas: boolean): unknown[] {
  try {
    requireFileSize(statSync(path).size);
    return readListFile(readFileSync(path), { splitsAtCommas });
  } catch (error) {
    if (!(error instanceof Refusal)) throw unreadableFile(path, error);
    throw new Refusal(error.code, `In ${path}: ${error.message}`, { ...error.place, field });
  }
}
