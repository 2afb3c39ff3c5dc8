import { addDays } from '@rollbook/conventions';
import { type SheetCell } from '../cells/cell';
import { requireTableSize } from '../limits';
import { type Pace } from '../pace';
import { type Archive, damagedArchive } from './archive';
import { hasContent, type SheetRow } from './sheet';
import { type NumberStyle } from './workbook-styles';
import { readXmlPart } from './xml-part';

const LAST_SERIAL = 100_000;
const HALF_A_SECOND = 0.5 / 86_400;

/** What a workbook's sheets have in common. */
export interface WorkbookContext {
  readonly archive: Archive;
  readonly pace: Pace;
  readonly strings: readonly string[];
  readonly styles: readonly NumberStyle[];
  /** The day whose serial number is 0. */
  readonly epoch: string;
  /** Of the sheets read so far. */
  cellCount: number;
}

/** A percentage becomes text with an exponent, which no decimal mark can be mistaken in: 0.0435 gives 435e-2%. */
function percentage(value: number): string {
  const [mantissa = '', exponent] = value
    .toExponential(14)
    .replace(/\.?0*e/, 'e')
    .split('e');
  const places = mantissa.split('.')[1]?.length ?? 0;
  return `${mantissa.replace('.', '')}e${Number(exponent) + 2 - places}%`;
}

/** An error such as #REF! stays as its text, so that it is not taken for an empty cell. */
function cellOf({ strings, styles, epoch }: WorkbookContext, type: string, style: number, stored: string): SheetCell {
  if (stored === '') return '';
  if (type === 's') {
    const text = strings[Number(stored)];
    if (text === undefined) throw damagedArchive();
    return text;
  }
  if (type === 'b') return String(stored === '1');
  if (type === 'd') return stored.slice(0, 10);
  const value = Number(stored);
  if (type !== 'n' || !Number.isFinite(value)) return stored.trim();
  if (styles[style] === 'percent') return percentage(value);
  const isDate = styles[style] === 'date' && value >= 2 && value < LAST_SERIAL;
  return isDate ? addDays(epoch, Math.floor(value + HALF_A_SECOND)) : value;
}

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) > 64; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  if (column === 0) throw damagedArchive();
  return column - 1;
}

export async function readSheetRows(context: WorkbookContext, part: string): Promise<SheetRow[]> {
  const rows: SheetRow[] = [];
  let cells: SheetCell[] = [];
  let [line, column, type, style, stored, width] = [0, -1, 'n', 0, '', 0];
  await readXmlPart(context.archive, part, context.pace, {
    open(name, attribute) {
      if (name === 'row') {
        [line, column, cells] = [Number(attribute('r') ?? line + 1), -1, []];
        if (!Number.isInteger(line)) throw damagedArchive();
        requireTableSize({ rows: line });
      } else if (name === 'c') {
        const reference = attribute('r');
        column = reference === undefined ? column + 1 : columnOf(reference);
        [type, style, stored] = [attribute('t') ?? 'n', Number(attribute('s') ?? 0), ''];
      }
    },
    close(name, text) {
      if (name === 'v' || name === 't') stored += text;
      if (name === 'c' && stored !== '') {
        width = Math.max(width, column + 1);
        requireTableSize({ columns: width, cells: context.cellCount + width * line });
        while (cells.length < column) cells.push('');
        cells[column] = cellOf(context, type, style, stored);
      }
      if (name === 'row' && hasContent({ line, cells })) rows.push({ line, cells });
      if (name === 'row') requireTableSize({ rows: rows.length, cells: width * rows.length });
    },
  });
  context.cellCount += width * rows.length;
  // Every row is as wide as the sheet, so that a column is known by any of them.
  await context.pace.each(rows, (row) => {
    while (row.cells.length < width) (row.cells as SheetCell[]).push('');
  });
  return rows;
}
