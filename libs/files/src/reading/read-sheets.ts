import { Refusal } from '@rollbook/conventions';
import { requireFileSize } from '../limits';
import { decodeText } from './decode-text';
import { readDelimitedText } from './delimited-text';
import { type Sheet } from './sheet';
import { readWorkbook } from './workbook';

const ZIP_SIGNATURE = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE_SIGNATURE = [0xd0, 0xcf, 0x11, 0xe0];

/** The sheets that hold anything. The form is told from the bytes, since vendors misname their files. */
export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  requireFileSize(bytes.length);
  const startsWith = (signature: number[]): boolean => signature.every((byte, at) => bytes[at] === byte);
  if (startsWith(OLD_OFFICE_SIGNATURE)) {
    throw new Refusal('bad-workbook', 'The file is an old xls workbook, or has a password. Save it as xlsx or CSV.');
  }
  const sheets = startsWith(ZIP_SIGNATURE) ? await readWorkbook(bytes) : [readDelimitedText(decodeText(bytes))];
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  if (filled.length === 0) throw new Refusal('empty-file', 'The file is empty.');
  return filled;
}
