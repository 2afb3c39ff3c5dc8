import { buffer } from 'node:stream/consumers';
import { Refusal } from '@rollbook/conventions';
import type { Entry } from 'yauzl';
import { requireUnpackedSize } from '../limits';

const LEAST_BYTES_A_FILE = 65_536;
const BYTES_A_CHUNK = 32_768;
/** Folders, and what macOS adds to an archive. */
const NO_CONTENT = /\/$|^__MACOSX\/|(?:^|\/)\.DS_Store$/;

/** A zip file, such as a workbook. Unpacking stops at a file whose size was understated. */
export interface Archive {
  readonly names: readonly string[];
  stream(name: string): AsyncIterable<Buffer>;
  unpack(name: string): Promise<Buffer>;
}

export const damagedArchive = (): Refusal =>
  new Refusal(
    'bad-workbook',
    'The file is damaged, has a password, or is not an xlsx workbook. Save it again as xlsx or CSV.',
  );

/** Checks the sizes that the archive states before anything is unpacked. */
export async function openArchive(bytes: Uint8Array): Promise<Archive> {
  const { fromBufferPromise } = await import('yauzl');
  const entries = new Map<string, Entry>();
  const zip = await fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), {
    lazyEntries: true,
    validateEntrySizes: true,
  }).catch(() => Promise.reject(damagedArchive()));
  try {
    let size = 0;
    for await (const entry of zip.eachEntry()) {
      requireUnpackedSize((size += Math.max(entry.uncompressedSize, LEAST_BYTES_A_FILE)));
      if (!NO_CONTENT.test(entry.fileName)) entries.set(entry.fileName, entry);
    }
  } catch (error) {
    throw error instanceof Refusal ? error : damagedArchive();
  }
  async function* stream(name: string): AsyncIterable<Buffer> {
    try {
      for await (const chunk of (await zip.openReadStreamPromise(
        entries.get(name) as Entry,
      )) as AsyncIterable<Buffer>) {
        for (let at = 0; at < chunk.length; at += BYTES_A_CHUNK) yield chunk.subarray(at, at + BYTES_A_CHUNK);
      }
    } catch {
      throw damagedArchive();
    }
  }
  return { names: [...entries.keys()], stream, unpack: (name) => buffer(stream(name)) };
}
