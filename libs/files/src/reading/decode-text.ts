import { isUtf8 } from 'node:buffer';
import { Refusal } from '@rollbook/conventions';

const SAMPLE_BYTES = 4096;

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  // Without a mark, UTF-16 shows in the zero half of each Latin letter and digit.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const mostlyZero = (parity: number): boolean =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length > sample.length / 4;
  if (mostlyZero(1)) return 'utf-16le';
  if (mostlyZero(0)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Some releases of Node read Windows-1252 as Latin-1, losing € and curly quotes, unless streaming.
    return encoding === 'windows-1252' ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-8, UTF-16 or Windows-1252, without its byte-order mark, and with every line ending in \n. */
export function decodeText(bytes: Uint8Array): string {
  const text = decodeAs(encodingOf(bytes), bytes);
  if (text === undefined || text.includes('\0')) {
    throw new Refusal('not-text', 'The file is not text in UTF-8, UTF-16 or Windows-1252. Save it again as UTF-8.');
  }
  return text.replace(/\r\r?\n|\r/g, '\n');
}
