import { listed, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { requireFileSize } from '../limits';
import { Pace } from '../pace';
import { openArchive } from './archive';
import { decodeText } from './decode-text';
import { readDelimitedText } from './delimited-text';
import { isZip, refuseMarkup, refuseOtherBinary, refuseOtherDocument } from './file-formats';
import { isJson, readJsonRows } from './json-rows';
import { type Sheet } from './sheet';
import { isWorkbook, readWorkbook } from './workbook';

const TABLE_NAME = /\.(?:csv|tsv|txt|xlsx|xlsm|json)$/i;
const ABOUT_THE_DATA = /(?:^|\/)(?:read.?me|licen[cs]e|disclaimer)[^/]*$/i;

async function readArchive(bytes: Uint8Array, pace: Pace, isPacked: boolean): Promise<Sheet[]> {
  const archive = await openArchive(bytes);
  refuseOtherDocument(archive.names);
  if (isWorkbook(archive)) return readWorkbook(archive, pace);
  const tables = archive.names.filter((name) => TABLE_NAME.test(name) && !ABOUT_THE_DATA.test(name));
  const [name, another] = archive.names.length === 1 ? archive.names : tables;
  if (name === undefined || another !== undefined || isPacked) {
    const message = `The file is a zip archive of ${listed(archive.names.map(echo)) || 'nothing'}. It must hold one table: unpack it, and give the file that is meant.`;
    throw new Refusal('unknown-format', message);
  }
  const sheets = await sheetsIn(await archive.unpack(name), pace, true);
  return sheets.map((sheet) => ({ ...sheet, packedAs: name.replace(/.*\//, '') }));
}

async function sheetsIn(bytes: Uint8Array, pace: Pace, isPacked: boolean): Promise<Sheet[]> {
  requireFileSize(bytes.length);
  if (isZip(bytes)) return readArchive(bytes, pace, isPacked);
  refuseOtherBinary(bytes);
  const text = decodeText(bytes);
  refuseMarkup(text);
  await pace.pause();
  return [await (isJson(text) ? readJsonRows(text, pace) : readDelimitedText(text, pace))];
}

/** The sheets that hold anything. The form is told from the bytes, since vendors misname their files. */
export async function readSheets(bytes: Uint8Array, pace = new Pace()): Promise<Sheet[]> {
  const filled = (await sheetsIn(bytes, pace, false)).filter(({ rows }) => rows.length > 0);
  if (filled.length === 0) throw new Refusal('empty-file', 'The file is empty.');
  return filled;
}
