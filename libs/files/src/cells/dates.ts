import { addDays, type IsoDate, isIsoDate, makeDate } from '@rollbook/conventions';
import { type SheetCell } from './cell';
import { looksLikeNumber } from './numbers';

export const DATE_ORDERS = ['day-first', 'month-first', 'year-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const LONGEST_DATE = 60;
const FIRST_YEAR_OF_LAST_CENTURY = 70;
/** A spreadsheet's serial numbers count days from here. */
export const EXCEL_EPOCH = '1899-12-30';
/** Only the serial numbers of 1954 to 2119 are taken for dates. */
const SERIAL = /^([2-7]\d{4})(?:[.,]\d+)?$/;

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const TIME = /[T ]\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[AP]M|Z|UTC|[+-]\d\d:?\d\d)?$/i;
const YEAR_FIRST = /^(\d{4})(?:[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th)?[-/. ]{0,2}([a-z]{3,9})[-/., ]{0,2}(\d{4}|\d\d)$/i;
const YEAR_THEN_NAME = /^(\d{4})[-/. ]([a-z]{3,9})[-/. ](\d\d?)$/i;
const NAME_THEN_DAY = /^([a-z]{3,9})[-/. ]{1,2}(\d\d?)(?:st|nd|rd|th)?[-/, ]{1,2}(\d{4}|\d\d)$/i;

function dateOf(year = '', month: string | number = '', day = ''): IsoDate | undefined {
  const century = Number(year) < FIRST_YEAR_OF_LAST_CENTURY ? 2000 : 1900;
  const date = makeDate(Number(year) + (year.length === 2 ? century : 0), Number(month), Number(day));
  return isIsoDate(date) ? date : undefined;
}

const monthNamed = (name = ''): number => MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;

function withoutTime(cell: SheetCell): string {
  const text = String(cell);
  return text.length > LONGEST_DATE
    ? ''
    : text.normalize('NFKC').replace(/\s+/g, ' ').replace(WEEKDAY, '').replace(TIME, '');
}

/** The order matters only to dates such as 01/02/2024, which need one. */
export function parseDate(cell: SheetCell, order?: DateOrder): IsoDate | undefined {
  if (isIsoDate(cell)) return cell;
  const text = withoutTime(cell);
  let parts;
  if ((parts = YEAR_FIRST.exec(text))) return dateOf(parts[1], parts[2] ?? parts[4], parts[3] ?? parts[5]);
  if ((parts = YEAR_THEN_NAME.exec(text))) return dateOf(parts[1], monthNamed(parts[2]), parts[3]);
  if ((parts = DAY_THEN_NAME.exec(text))) {
    const [year, day] = order === 'year-first' && parts[3]?.length === 2 ? [1, 3] : [3, 1];
    return dateOf(parts[year], monthNamed(parts[2]), parts[day]);
  }
  if ((parts = NAME_THEN_DAY.exec(text))) return dateOf(parts[3], monthNamed(parts[1]), parts[2]);
  if ((parts = SERIAL.exec(text))) return addDays(EXCEL_EPOCH, Number(parts[1]));
  const [, first, , second, third] = YEAR_LAST.exec(text) ?? [];
  if (order === 'day-first') return dateOf(third, second, first);
  if (order === 'month-first') return dateOf(third, first, second);
  return order === 'year-first' && first?.length === 2 && third?.length === 2
    ? dateOf(first, second, third)
    : undefined;
}

export function looksLikeDate(cell: SheetCell): boolean {
  return /\d/.test(String(cell)) && DATE_ORDERS.some((order) => parseDate(cell, order) !== undefined);
}

/** A date that could not be a number, as 45371 and 20240320 could. */
export const isPlainlyDate = (cell: SheetCell): boolean => looksLikeDate(cell) && !looksLikeNumber(cell);

/** A date that could be a number counts only in the first column. */
export const isDateInColumn = (cell: SheetCell, column: number): boolean =>
  column === 0 ? looksLikeDate(cell) : isPlainlyDate(cell);

/** A date such as 01/02/2024, which means nothing without an order. */
export const needsOrder = (cell: SheetCell): boolean => !isIsoDate(cell) && YEAR_LAST.test(withoutTime(cell));
