import { getOrCreate, Refusal } from '@rollbook/conventions';
import { type SheetCell } from '../cells/cell';
import { requireTableSize } from '../limits';
import { hasContent, type Sheet, type SheetRow } from './sheet';
import { ROWS_A_BATCH, sheetBatches } from './sheet-batches';
import { percentStyles, spanOf, spellOutCells, unpackWorkbook } from './workbook-parts';

const EMPTY_SHEET = '<worksheet><sheetData></sheetData></worksheet>';

/** A percentage becomes text with an exponent, which no decimal mark can be mistaken in: 0.0435 gives 435e-2%. */
function parseNumber(stored: string): SheetCell {
  const value = Number(stored.replace(/%$/, ''));
  if (!Number.isFinite(value)) return stored;
  if (!stored.endsWith('%')) return value;
  const [mantissa = '', exponent] = value
    .toExponential(14)
    .replace(/\.?0*e/, 'e')
    .split('e');
  const places = mantissa.split('.')[1]?.length ?? 0;
  return `${mantissa.replace('.', '')}e${Number(exponent) + 2 - places}%`;
}

function sheetCell(cell: unknown): SheetCell {
  if (typeof cell === 'string' || typeof cell === 'number') return cell;
  if (typeof cell === 'boolean') return String(cell);
  return cell instanceof Date ? cell.toISOString().slice(0, 10) : '';
}

/** A workbook for each batch of rows, packed from the parts that were checked, so that the reader sees nothing else. */
async function* checkedWorkbooks(bytes: Uint8Array): AsyncGenerator<{ workbook: Buffer; firstLine: number }> {
  const parts = await unpackWorkbook(bytes);
  const percent = percentStyles(parts.get('xl/styles.xml')?.toString() ?? '');
  const sheets = new Map<string, (string | undefined)[]>();
  let cells = 0;
  for (const [name, part] of parts) {
    if (!part.includes('sheetData')) continue;
    const xml = part.toString();
    requireTableSize({ cells: (cells += spanOf(xml)) });
    sheets.set(name, sheetBatches(spellOutCells(xml, percent)));
  }
  const { zipSync } = await import('fflate');
  const batchCount = Math.max(1, ...[...sheets.values()].map(({ length }) => length));
  for (let batch = 0; batch < batchCount; batch++) {
    for (const [name, batches] of sheets) parts.set(name, Buffer.from(batches[batch] ?? EMPTY_SHEET));
    const workbook = Buffer.from(zipSync(Object.fromEntries(parts), { level: 0 }).buffer);
    yield { workbook, firstLine: batch * ROWS_A_BATCH + 1 };
  }
}

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  const { default: readXlsxFile } = await import('read-excel-file/node');
  const sheets = new Map<string, SheetRow[]>();
  try {
    for await (const { workbook, firstLine } of checkedWorkbooks(bytes)) {
      for (const { sheet, data } of await readXlsxFile(workbook, { parseNumber })) {
        const rows = getOrCreate(sheets, sheet, () => []);
        for (const [at, cells] of data.entries()) rows.push({ line: firstLine + at, cells: cells.map(sheetCell) });
      }
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal('bad-workbook', 'The file is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.');
  }
  return [...sheets].map(([name, rows]) => ({ name, rows: rows.filter(hasContent) }));
}
