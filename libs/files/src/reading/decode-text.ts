import { isUtf8 } from 'node:buffer';
import { Refusal } from '@rollbook/conventions';

const SAMPLE_BYTES = 4096;
/** Bytes that Western text never has: a UTF-8 letter, or a whole word of some other alphabet. */
const NOT_WINDOWS_1252 =
  /[\xc3-\xc5][\x80-\x9f\xa1-\xbf]|\xe2[\x80\x82][\x80-\xbf]|[\x80-\x9f\xa1-\xff]{4}|[\x81\x8d\x8f\x90\x9d]/;

export function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

function notText(): Refusal {
  return new Refusal('not-text', 'The text is not all in UTF-8, UTF-16 or Windows-1252. Save the file again as UTF-8.');
}

const lineAt = (text: string, index: number): number => occurrences(text.slice(0, index), '\n') + 1;

/** The encoding that a byte-order mark at the start names, if there is one. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 'utf-8' : undefined;
}

function encodingOf(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes);
  if (marked !== undefined) return marked;
  // Without a mark, UTF-16 shows in the zero half of each Latin letter and digit.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const mostlyZero = (parity: number): boolean =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length > sample.length / 4;
  if (mostlyZero(1)) return 'utf-16le';
  if (mostlyZero(0)) return 'utf-16be';
  if (isUtf8(bytes)) return 'utf-8';
  const raw = Buffer.from(bytes).toString('latin1');
  const foreign = raw.search(NOT_WINDOWS_1252);
  if (foreign >= 0) throw notText().atLine(lineAt(raw, foreign));
  return 'windows-1252';
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Some releases of Node read Windows-1252 as Latin-1, losing € and curly quotes, unless streaming.
    return encoding === 'windows-1252' ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);
  } catch {
    throw notText();
  }
}

/** UTF-8, UTF-16 or Windows-1252, without its byte-order mark, and with every line ending in \n. */
export function decodeText(bytes: Uint8Array): string {
  const text = decodeAs(encodingOf(bytes), bytes);
  const zero = text.indexOf('\0');
  if (zero < 0) return text.replace(/\r\r?\n|\r/g, '\n');
  const message = 'There is a NUL byte here, which text never has. Save the file again as UTF-8.';
  throw new Refusal('not-text', message).atLine(lineAt(text, zero));
}
