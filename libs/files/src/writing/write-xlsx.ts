import { daysBetween, isIsoDate, Refusal } from '@rollbook/conventions';
import { type Cell, column as columnOf, type Column, isNumeric, type Row } from '@rollbook/declarations';
import { EXCEL_EPOCH } from '../cells/dates';
import { Pace } from '../pace';
import { columnLetters } from '../reading/sheet';
import { escapeXml, fixedParts, SHEET_END, sheetPart, sheetStart, STYLES } from './xlsx-parts';

const MOST_SHEET_ROWS = 1_048_575;
const LONGEST_SHEET_NAME = 31;
const ROWS_MEASURED = 200;
const ROWS_A_CHUNK = 200;
const WIDEST_COLUMN = 60;
const ABOUT_COLUMNS = { item: columnOf.text('What is stated.'), value: columnOf.text('Its value.') };

type Columns = Readonly<Record<string, Column>>;

export interface XlsxOptions {
  /** What the rows were made from, such as their date and the head of the log, for a second sheet. */
  readonly about?: Readonly<Record<string, string>>;
  /** Stops the writing once its caller has gone. */
  readonly signal?: AbortSignal;
}

const textCell = (text: string): string => ` t="inlineStr"><is><t xml:space="preserve">${escapeXml(text)}</t></is>`;

/** What follows a cell's reference. Every cell states its type, so that text is never taken for a formula. */
function sheetCell(column: Column, cell: Exclude<Cell, null>): string {
  if (typeof cell === 'boolean') return ` t="b"><v>${Number(cell)}</v>`;
  if (column.kind === 'date' && isIsoDate(cell)) return ` s="${STYLES.date}"><v>${daysBetween(EXCEL_EPOCH, cell)}</v>`;
  if (isNumeric(column) && cell !== '' && Number.isFinite(Number(cell))) {
    return `${column.kind === 'money' ? ` s="${STYLES.money}"` : ''}><v>${Number(cell)}</v>`;
  }
  return textCell(String(cell));
}

function widthOf(name: string, rows: readonly Row[]): number {
  const lengths = rows.slice(0, ROWS_MEASURED).map((row) => String(row[name] ?? '').length);
  return Math.min(Math.max(name.length, ...lengths) + 5, WIDEST_COLUMN);
}

function* sheetChunks(columns: Columns, rows: readonly Row[]): Generator<string> {
  const named = Object.entries(columns).map(([name, column], at) => ({ name, column, letters: columnLetters(at) }));
  const headings = named.map(({ name, letters }) => `<c r="${letters}1" s="${STYLES.heading}"${textCell(name)}</c>`);
  yield `${sheetStart(named.map(({ name }) => widthOf(name, rows)))}<row r="1">${headings.join('')}</row>`;
  const sheetRow = (row: Row, line: number): string => {
    const cells = named.map(({ name, column, letters }) => {
      const cell = row[name] ?? null;
      return cell === null ? '' : `<c r="${letters}${line}"${sheetCell(column, cell)}</c>`;
    });
    return `<row r="${line}">${cells.join('')}</row>`;
  };
  for (let start = 0; start < rows.length; start += ROWS_A_CHUNK) {
    const chunk = rows.slice(start, start + ROWS_A_CHUNK);
    yield chunk.map((row, at) => sheetRow(row, start + at + 2)).join('');
  }
  yield SHEET_END;
}

/** Writes and packs a few rows at a time, so that a long table neither holds up a server nor fills its memory. */
export async function writeXlsx(
  sheetName: string,
  columns: Columns,
  rows: readonly Row[],
  { about, signal }: XlsxOptions = {},
): Promise<Buffer> {
  if (rows.length > MOST_SHEET_ROWS) {
    throw new Refusal('too-many-rows', `A sheet holds ${MOST_SHEET_ROWS} rows, not ${rows.length}. Ask for CSV.`);
  }
  const sheets = new Map([
    [sheetName.replace(/[[\]/\\:*?']/g, ' ').slice(0, LONGEST_SHEET_NAME), sheetChunks(columns, rows)],
  ]);
  const aboutRows = Object.entries(about ?? {}).map(([item, value]) => ({ item, value }));
  if (about) sheets.set('About this file', sheetChunks(ABOUT_COLUMNS, aboutRows));
  const files = [
    ...Object.entries(fixedParts([...sheets.keys()])).map(([name, xml]) => [name, [xml]] as const),
    ...[...sheets.values()].map((chunks, at) => [`xl/${sheetPart(at)}`, chunks] as const),
  ];
  const [{ Zip, ZipDeflate }, pace] = [await import('fflate'), new Pace(signal)];
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    packed.push(chunk);
  });
  for (const [name, chunks] of files) {
    const file = new ZipDeflate(name, { level: 1 });
    zip.add(file);
    await pace.each(chunks, (chunk) => file.push(Buffer.from(chunk)));
    file.push(new Uint8Array(), true);
  }
  zip.end();
  return Buffer.concat(packed);
}
