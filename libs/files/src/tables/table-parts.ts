import { isBlank, type SheetCell, textOf, wordsIn } from '../cells/cell';
import { isDateInColumn, isPlainlyDate, looksLikeDate } from '../cells/dates';
import { currencyNamed, scaleNamed, scaleStatedBy } from '../cells/money';
import { looksLikeNumber, parseFigure } from '../cells/numbers';
import { cellAt, type Sheet, type SheetRow } from '../reading/sheet';

/** Headings are looked for in so many rows from the top. */
export const MOST_TITLE_ROWS = 100;
const MOST_CLOSING_ROWS = 50;
const MOST_ROWS_SUMMED = 2000;
const RATE_UNIT = /^[[(]?(?:in )?(?:%|bps?|basis points|percent)[\])]?$/i;
const UNIT_WORD =
  /^(?:|in|of|per|par|cent|annum|p|a|pa|bps?|basis|points?|pts|percent|pct|fraction|decimal|units?|text|date|years?|yyyy|yy|mmm|dd|yyyymmdd|s|us)$/;
const TOTAL = /^(?:(?:grand|net|sub) ?)?(?:totals?|sum|summe|gesamt|totaal|average)(?: of)?(?: \d+(?: \w+)?)?$/;
const FOOTNOTE =
  /^(?:(?:sources?|notes?|disclaimer|quelle)\s*(?::|$)|©|\(c\) |copyright\b|\*|(?:generated|exported|printed|downloaded) (?:on|at|by|from)\b|end of (?:report|file|data)|all rights reserved|(?:data |last )?(?:as (?:of|at)|updated)\b.*\d|(?:count|total|number of [a-z ]+) ?[:=] ?\d|\d+ (?:rows|records|names|entities|constituents)\b|page \d)/i;
/** A name has no colon and no date, and is seldom so many words long. */
const SENTENCE = /:|\b(?:19|20)\d\d\b|(?:\S+ ){7}/;

/** Where a layout found its headings. */
export interface Header {
  /** The index among the sheet's rows of the last row of headings, or -1 where there is none. */
  readonly at: number;
  /** Set where the headings are made from two rows. */
  readonly headings?: readonly string[];
  /** Set where the upper of the two still counts as a title. */
  readonly keepsUpperRow?: boolean;
}

export interface TableParts {
  readonly titles: readonly SheetRow[];
  readonly headings: readonly string[];
  readonly headingLine: number | undefined;
  readonly units: SheetRow | undefined;
  readonly rows: readonly SheetRow[];
  /** The totals and footnotes under the data. */
  readonly closing: readonly { readonly line: number; readonly cause: string }[];
}

const filled = (row: SheetRow | undefined): SheetCell[] => row?.cells.filter((cell) => !isBlank(cell)) ?? [];
export const holdsValues = ({ cells }: SheetRow): boolean =>
  cells.some((cell) => looksLikeNumber(cell) || looksLikeDate(cell));

function isUnit(cell: SheetCell): boolean {
  const isUnitWord = (word: string): boolean =>
    UNIT_WORD.test(word) || (currencyNamed(word) ?? scaleNamed(word) ?? scaleStatedBy(word)) !== undefined;
  return typeof cell === 'string' && wordsIn(cell).split(' ').every(isUnitWord);
}

export function isUnitsRow(row: SheetRow): boolean {
  const [first] = row.cells;
  // A bare word in the first column may be a ticker, such as BP.
  if (/^(?!units?$|date$|text$)[a-z]+$/i.test(String(first)) && !currencyNamed(String(first))) return false;
  if (filled(row).every(isUnit)) return true;
  return !holdsValues(row) && row.cells.some((cell) => cell !== 'BP' && RATE_UNIT.test(String(cell)));
}

function sumsAColumn(row: SheetRow, above: readonly SheetRow[]): boolean {
  if (above.length < 2 || above.length > MOST_ROWS_SUMMED) return false;
  const numberAt = (each: SheetRow, column: number): number =>
    Number((parseFigure(cellAt(each, column), 'point') ?? parseFigure(cellAt(each, column), 'comma'))?.value ?? 0);
  return row.cells.some((cell, column) => {
    const sum = looksLikeNumber(cell) ? above.reduce((total, each) => total + numberAt(each, column), 0) : 0;
    return sum !== 0 && Math.abs(numberAt(row, column) / sum - 1) < 0.005;
  });
}

function lacksADate(row: SheetRow, first: SheetRow | undefined): boolean {
  return first?.cells.some((cell, at) => isDateInColumn(cell, at) && !looksLikeDate(cellAt(row, at))) ?? false;
}

/** A total among the rows. A company may be called Total, so that word alone does not make one. */
export function isSubtotal(row: SheetRow, first: SheetRow | undefined): boolean {
  const label = row.cells.find((cell) => cell !== '');
  if (typeof label !== 'string' || !/total/i.test(label) || row.cells.some(isPlainlyDate)) return false;
  return /^sub ?total\b/.test(wordsIn(label)) || (/\btotals?\b/i.test(label) && lacksADate(row, first));
}

/** A closing total, with or without a label. A company called Total is told apart by a row that is like the others. */
function isTotal(row: SheetRow, above: readonly SheetRow[]): boolean {
  const first = above[0];
  if (!row.cells.some((cell) => TOTAL.test(wordsIn(cell)))) {
    const hasOnlyNumbers = filled(row).every(looksLikeNumber) && !row.cells.some(looksLikeDate);
    const lacksALabel = first?.cells.some((cell, at) => cell !== '' && !looksLikeNumber(cell) && !cellAt(row, at));
    return hasOnlyNumbers && lacksALabel === true && sumsAColumn(row, above);
  }
  if (lacksADate(row, first)) return true;
  return !row.cells.some(isPlainlyDate) && (filled(row).length * 2 <= filled(first).length || sumsAColumn(row, above));
}

function isFootnote(row: SheetRow, above: readonly SheetRow[]): boolean {
  const [text, more] = filled(row);
  if (typeof text !== 'string') return false;
  if (FOOTNOTE.test(text)) return !holdsValues(row) || filled(row).length < filled(above[0]).length;
  if (more !== undefined || /^\d/.test(text) || looksLikeDate(text)) return false;
  const lastFull = above.slice(-MOST_CLOSING_ROWS).findLast((each) => filled(each).length > 1);
  if (!lastFull) return row.line > (above.at(-1)?.line ?? 0) + 1 && SENTENCE.test(text);
  const at = above.lastIndexOf(lastFull);
  const followsAGap = row.line - lastFull.line > above.length - at;
  return followsAGap && above.slice(Math.max(at - 3, 0), at).every((each) => filled(each).length > 1);
}

/** Parts a sheet at its headings. */
export function partSheet(sheet: Sheet, header: Header): TableParts {
  const next = sheet.rows[header.at + 1];
  const units = next && isUnitsRow(next) ? next : undefined;
  const rows = sheet.rows.slice(header.at + (units ? 2 : 1));
  const closing: TableParts['closing'][number][] = [];
  while (rows.length > 1 && closing.length < MOST_CLOSING_ROWS) {
    const row = rows.pop() as SheetRow;
    const cause = isTotal(row, rows) ? 'A total' : isFootnote(row, rows) ? 'A footnote' : undefined;
    if (cause === undefined) {
      rows.push(row);
      break;
    }
    closing.unshift({ line: row.line, cause });
  }
  const given = header.headings ?? sheet.rows[header.at]?.cells.map(textOf) ?? [];
  // A lone heading may be a title, which says nothing of the width.
  const isWhole = given.length > 1 || (header.at >= 0 && !looksLikeDate(cellAt(rows[0], 0)));
  const headings = isWhole ? given : (rows[0]?.cells.map((_, at) => given[at] ?? '') ?? []);
  const titles = sheet.rows.slice(0, Math.max(header.at - (header.headings && !header.keepsUpperRow ? 1 : 0), 0));
  const headingLine = sheet.rows[header.at - (header.headings ? 1 : 0)]?.line;
  return { titles, headings, headingLine, units, rows, closing };
}
