import { Refusal } from '@rollbook/conventions';

const MIB = 2 ** 20;

export const MAX_FILE_BYTES = 256 * MIB;
export const MAX_ROWS = 2_000_000;
export const MOST_PROBLEMS_LISTED = 50;

export function requireFileSize(byteCount: number): void {
  if (byteCount <= MAX_FILE_BYTES) return;
  throw new Refusal('file-too-large', `The file is larger than the limit of ${MAX_FILE_BYTES / MIB} MiB. Split it.`);
}

export function tooManyRows(): Refusal {
  return new Refusal('too-many-rows', `The file has more than the limit of ${MAX_ROWS} rows. Split it.`);
}
