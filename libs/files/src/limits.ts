import { Refusal } from '@rollbook/conventions';

const MIB = 2 ** 20;

export const MAX_FILE_BYTES = 256 * MIB;
const MAX_ROWS = 2_000_000;
const MAX_COLUMNS = 2_000;
const MAX_CELLS = 40_000_000;
const MAX_UNPACKED_BYTES = 400 * MIB;

export function requireFileSize(byteCount: number): void {
  if (byteCount <= MAX_FILE_BYTES) return;
  throw new Refusal('file-too-large', `The file is larger than the limit of ${MAX_FILE_BYTES / MIB} MiB. Split it.`);
}

export function requireUnpackedSize(byteCount: number): void {
  if (byteCount <= MAX_UNPACKED_BYTES) return;
  const message = `The workbook unpacks to more than the limit of ${MAX_UNPACKED_BYTES / MIB} MiB. Save the sheet as CSV, or split it.`;
  throw new Refusal('file-too-large', message);
}

export function requireTableSize({ rows = 0, columns = 0, cells = 0 }): void {
  const limit =
    (rows > MAX_ROWS && `${MAX_ROWS} rows`) ||
    (columns > MAX_COLUMNS && `${MAX_COLUMNS} columns`) ||
    (cells > MAX_CELLS && `${MAX_CELLS} cells`);
  if (limit) throw new Refusal('file-too-large', `The file has more than the limit of ${limit}. Split it.`);
}
