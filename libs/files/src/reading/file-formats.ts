import { Refusal } from '@rollbook/conventions';

const ZIP = 'PK\x03\x04';
const OLD_WORKBOOK = '\xd0\xcf\x11\xe0';
const SAVE = 'Save it as xlsx or CSV.';
const BINARY_FORMATS: readonly (readonly [signature: string, code: string, message: string])[] = [
  [OLD_WORKBOOK, 'bad-workbook', `The file is an old xls workbook, or has a password. ${SAVE}`],
  ['%PDF-', 'unknown-format', 'The file is a PDF document. Ask its sender for the table as xlsx or CSV.'],
  ['\x1f\x8b', 'unknown-format', 'The file is packed with gzip. Unpack it first.'],
  ['7z\xbc\xaf', 'unknown-format', 'The file is a 7-Zip archive. Unpack it first.'],
  ['Rar!\x1a', 'unknown-format', 'The file is a RAR archive. Unpack it first.'],
  ['PAR1\x15', 'unknown-format', 'The file is in the Parquet format. Export it as CSV.'],
];
const CHARACTERS_SEEN = 2000;

const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  Buffer.from(bytes.subarray(0, signature.length)).toString('latin1') === signature;

/** A workbook is one too. */
export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, ZIP);

/** Names a binary format for what it is, rather than blame its encoding. */
export function refuseOtherBinary(bytes: Uint8Array): void {
  const [, code, message] = BINARY_FORMATS.find(([signature]) => startsWith(bytes, signature)) ?? [];
  if (code && message) throw new Refusal(code, message);
}

/** For a file that must be text. `needs` ends the sentence "Save it as …". */
export function requireNotBinary(bytes: Uint8Array, needs: string): void {
  if (!isZip(bytes) && !startsWith(bytes, OLD_WORKBOOK)) {
    refuseOtherBinary(bytes);
    return;
  }
  throw new Refusal('not-text', `The file is a workbook or a zip archive, and not text. Save it as ${needs}.`);
}

/** Names a web page or an XML document for what it is, whatever the file is called. */
export function refuseMarkup(text: string): void {
  const start = text.slice(0, CHARACTERS_SEEN).trimStart();
  const isMarkup = /^<(?:[?!]|[a-z][\w:.-]*[\s/>])/i.test(start) && /<\/|\/>|^<[?!]/.test(start);
  if (!isMarkup && !/^MIME-Version:/i.test(start)) return;
  const isPage = /<(?:!doctype html|html|table|body|head|meta|div)\b|^MIME/i.test(start) && !/<Workbook\b/.test(start);
  const format = isPage ? 'a web page (HTML)' : 'an XML document';
  throw new Refusal(
    'unknown-format',
    `The file is ${format}, whatever its name says. Open it in a spreadsheet. ${SAVE}`,
  );
}

/** Names an archive that is some other program's document, by the files in it. */
export function refuseOtherDocument(names: readonly string[]): void {
  const format =
    (names.includes('content.xml') && 'an OpenDocument spreadsheet (ods)') ||
    (names.includes('xl/workbook.bin') && 'a binary workbook (xlsb)') ||
    (names.includes('word/document.xml') && 'a Word document') ||
    (names.includes('Index/Document.iwa') && 'a Numbers spreadsheet');
  if (format) throw new Refusal('unknown-format', `The file is ${format}. ${SAVE}`);
}
