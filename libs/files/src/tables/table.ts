import { getOrCreate, type IsoDate, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { isBlank, type SheetCell, textOf } from '../cells/cell';
import { looksLikeDate, parseDate, settleDateOrder } from '../cells/dates';
import {
  ambiguousNumbers,
  type DecimalMark,
  type Figure,
  looksLikeNumber,
  parseFigure,
  type Unit,
  unitStatedBy,
  weighMarks,
} from '../cells/numbers';
import { cellAt, type Sheet, type SheetRow } from '../reading/sheet';
import { type TableOptions } from './table-options';

/** Headings are looked for in so many rows from the top. */
export const MOST_TITLE_ROWS = 100;
const ROWS_SAMPLED = 1000;
const UNIT = /^[[(]?(?:in )?(?:%|bps?|basis points|percent)[\])]?$/i;
const CURRENCY = /^[[(]?(?:[$€£¥]|USD|EUR|GBP|JPY)[\])]?$/;

function isUnitsRow({ cells }: SheetRow): boolean {
  const texts = cells.map(String).filter((text) => text !== '');
  if (texts.every((text) => CURRENCY.test(text))) return true;
  return texts.some((text) => UNIT.test(text)) && !texts.some((text) => looksLikeDate(text) || looksLikeNumber(text));
}

export function columnLetters(column: number): string {
  return (column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** A sheet parted into titles, headings and data, whose columns are each read in one way throughout. */
export class Table {
  readonly titles: readonly SheetRow[];
  readonly rows: readonly SheetRow[];
  readonly headings: readonly string[];
  readonly #units: SheetRow | undefined;
  #fileMark: { readonly mark: DecimalMark | undefined } | undefined;

  /** A `headerAt` of -1 is for a sheet with no headings. */
  constructor(
    readonly sheet: Sheet,
    headerAt: number,
    readonly options: TableOptions,
  ) {
    const next = sheet.rows[headerAt + 1];
    this.#units = next && isUnitsRow(next) ? next : undefined;
    this.titles = sheet.rows.slice(0, Math.max(headerAt, 0));
    this.rows = sheet.rows.slice(headerAt + (this.#units ? 2 : 1));
    const header = sheet.rows[headerAt]?.cells.map(textOf) ?? [];
    // A lone heading may be a title, which says nothing of the width.
    this.headings =
      header.length > 1 || !looksLikeDate(cellAt(next, 0))
        ? header
        : (next?.cells.map((_, at) => header[at] ?? '') ?? []);
  }

  /** For messages: the heading in quotes, or the column's letters. */
  nameOf(column: number): string {
    const heading = this.headings[column];
    return `column ${heading ? echo(heading.replace(/\s+/g, ' ')) : columnLetters(column)}`;
  }

  unitOf(column: number): Unit | undefined {
    return unitStatedBy(`${this.headings[column] ?? ''} ${cellAt(this.#units, column)}`);
  }

  *cellsOf(...columns: number[]): Generator<SheetCell> {
    for (const column of columns) for (const row of this.rows) yield cellAt(row, column);
  }

  /** Catches a delimiter left unquoted inside a cell, which would shift or cut the values. */
  requireFits({ cells }: SheetRow): void {
    const width = this.headings.length;
    if (cells.length <= width || this.sheet.delimiter === undefined || cells.slice(width).join('') === '') return;
    throw new Refusal(
      'too-many-cells',
      `The row has ${cells.length} cells under ${width} headings. Put quotes round any cell that holds ${echo(this.sheet.delimiter)}.`,
    );
  }

  /** Settles the order of day and month from all these columns together, and gives a reader of their cells. */
  dates(...columns: number[]): (row: SheetRow, column: number) => IsoDate {
    const order = this.options.dateOrder ?? settleDateOrder(this.cellsOf(...columns), this.nameOf(columns[0] ?? 0));
    const parsed = new Map<SheetCell, IsoDate | undefined>();
    return (row, column) => {
      const cell = cellAt(row, column);
      const date = getOrCreate(parsed, cell, () => parseDate(cell, order));
      if (date !== undefined) return date;
      const expected = order && looksLikeDate(cell) ? `a ${order} date like the rest` : 'a date';
      throw this.#unreadable('bad-date', column, expected, cell);
    };
  }

  /**
   * Settles a column's decimal mark, and gives a reader of its cells, which finds nothing in a blank.
   * `most` is the largest figure that would make sense: it tells a rate of 1,933 from a notional.
   */
  figures(column: number, most?: number): (row: SheetRow) => Figure | undefined {
    const mark = this.markOf(column, most);
    return (row) => {
      const cell = cellAt(row, column);
      const figure = parseFigure(cell, mark);
      if (figure || isBlank(cell)) return figure;
      const expected = looksLikeNumber(cell) ? `a number with a decimal ${mark} like the rest` : 'a number';
      throw this.#unreadable('bad-number', column, expected, cell);
    };
  }

  markOf(column: number, most: number | undefined): DecimalMark {
    if (this.options.decimal) return this.options.decimal;
    const { mark, doubtful } = weighMarks(this.cellsOf(column), most);
    if (mark !== undefined || doubtful === undefined) return mark ?? 'point';
    this.#fileMark ??= weighMarks(this.rows.slice(0, ROWS_SAMPLED).flatMap(({ cells }) => cells));
    // A program that parts cells with commas does not write decimal commas.
    const settled =
      this.#fileMark.mark ?? (this.sheet.delimiter === ',' && doubtful.includes('.') ? 'point' : undefined);
    if (settled === undefined) throw ambiguousNumbers(this.nameOf(column), doubtful);
    return settled;
  }

  #unreadable(code: string, column: number, expected: string, cell: SheetCell): Refusal {
    const found = cell === '' ? 'is empty' : `has ${echo(cell)}`;
    return new Refusal(code, `The ${this.nameOf(column)} ${found}, where it needs ${expected}.`);
  }
}
