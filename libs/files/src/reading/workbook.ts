import { Refusal } from '@rollbook/conventions';
import { type SheetCell } from '../cells/cell';
import { requireTableSize } from '../limits';
import { hasContent, type Sheet } from './sheet';
import { percentStyles, spanOf, spellOutCells, unpackWorkbook } from './workbook-parts';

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

/** Packed again from the parts that were checked, so that the reader sees nothing else. */
async function checkedWorkbook(bytes: Uint8Array): Promise<Buffer> {
  const parts = await unpackWorkbook(bytes);
  const percent = percentStyles(parts.get('xl/styles.xml')?.toString() ?? '');
  let cells = 0;
  for (const [name, part] of parts) {
    if (!part.includes('sheetData')) continue;
    const xml = part.toString();
    requireTableSize({ cells: (cells += spanOf(xml)) });
    parts.set(name, Buffer.from(spellOutCells(xml, percent)));
  }
  const { zipSync } = await import('fflate');
  return Buffer.from(zipSync(Object.fromEntries(parts), { level: 0 }).buffer);
}

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  const { default: readXlsxFile } = await import('read-excel-file/node');
  try {
    const sheets = await readXlsxFile(await checkedWorkbook(bytes), { parseNumber });
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data.map((cells, at) => ({ line: at + 1, cells: cells.map(sheetCell) })).filter(hasContent),
    }));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal('bad-workbook', 'The file is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.');
  }
}
