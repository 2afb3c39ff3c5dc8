import {
  dayOfMonth,
  daysBetween,
  type IsoDate,
  isIsoDate,
  listed,
  makeDate,
  monthOf,
  Refusal,
  yearOf,
} from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { type SheetCell } from './cell';
import { DATE_ORDERS, type DateOrder, needsOrder, parseDate } from './dates';

const MONTHS_A_YEAR = 12;
const SHORT_YEAR_AND_NAME = /^\d\d\W?[a-z]{3}\W?\d\d$/i;
const LEAST_DAYS_IN_A_RUN = 3;

export interface SettledOrder {
  /** In doubt, the likeliest, so that the rest of the file can still be checked. */
  readonly order: DateOrder | undefined;
  readonly doubt?: Refusal;
}

const datesIn = (cells: readonly SheetCell[], order: DateOrder): (IsoDate | undefined)[] =>
  cells.map((cell) => parseDate(cell, order));

function spanInDays(dates: readonly (IsoDate | undefined)[]): number {
  const sorted = dates.filter((date) => date !== undefined).sort();
  const [first, last] = [sorted[0], sorted.at(-1)];
  return first && last ? daysBetween(first, last) : 0;
}

/** Few people write a short year first, except with dashes. Otherwise it is tried only if it brings the dates far closer together. */
function ordersToTry(cells: readonly SheetCell[]): readonly DateOrder[] {
  if (String(cells[0]).includes('-')) return DATE_ORDERS;
  const [dayFirst, yearFirst] = (['day-first', 'year-first'] as const).map((order) =>
    spanInDays(datesIn(cells, order)),
  );
  return (yearFirst ?? 0) * 2 < (dayFirst ?? 0) ? DATE_ORDERS : ['day-first', 'month-first'];
}

/** 24-Apr-15 is taken for 24 April 2015, unless the column would be a run of days with its years first. */
function isRunOfDaysYearFirst(cells: readonly SheetCell[]): boolean {
  if (cells.length < LEAST_DAYS_IN_A_RUN || !cells.every((cell) => SHORT_YEAR_AND_NAME.test(String(cell))))
    return false;
  const [dayFirst, yearFirst] = [datesIn(cells, 'day-first'), datesIn(cells, 'year-first')];
  const span = spanInDays(yearFirst);
  return !yearFirst.includes(undefined) && span <= cells.length * 2 && span * 10 < spanInDays(dayFirst);
}

/** The order in which most of a column's dates exist. It is in doubt where two do equally well and disagree. */
export function settleDateOrder(cells: Iterable<SheetCell>, heading: string): SettledOrder {
  const distinct = [...new Set(cells)];
  const mayStartWithYears = isRunOfDaysYearFirst(distinct);
  const doubtful = mayStartWithYears ? distinct : distinct.filter(needsOrder);
  const orders: readonly DateOrder[] = mayStartWithYears ? ['day-first', 'year-first'] : ordersToTry(doubtful);
  const counts = orders.map((order) => doubtful.filter((cell) => parseDate(cell, order)).length);
  const best = orders.filter((_, at) => counts[at] === Math.max(1, ...counts));
  const readings = (cell: SheetCell): string[] => [
    ...new Set(best.map((order) => parseDate(cell, order) ?? 'no date')),
  ];
  const example = best.length > 1 ? doubtful.find((cell) => readings(cell).length > 1) : undefined;
  if (example === undefined) return { order: best[0] };
  const flags = best.map((order) => `--date-order ${order}`);
  const message = `The dates in ${heading} are ambiguous: ${echo(example)} could be ${listed(readings(example), 'or')}. Give ${listed(flags, 'or')}.`;
  return { order: best[0], doubt: new Refusal('ambiguous-dates', message, { field: 'dateOrder' }) };
}

export const withDayAndMonthSwapped = (date: IsoDate): IsoDate =>
  dayOfMonth(date) > MONTHS_A_YEAR ? date : makeDate(yearOf(date), dayOfMonth(date), monthOf(date));

/**
 * A spreadsheet that expects the other order leaves days above the 12th as text, and makes date cells of the rest with
 * day and month swapped. Gives one such date, unless the column lies closer together as it stands.
 */
export function halfConvertedDate(cells: readonly SheetCell[], order: DateOrder | undefined): IsoDate | undefined {
  const converted = cells.filter(isIsoDate);
  if (converted.length === 0 || converted.some((date) => dayOfMonth(date) > MONTHS_A_YEAR)) return undefined;
  const texts = cells.filter(needsOrder).flatMap((cell) => parseDate(cell, order) ?? []);
  if (texts.length === 0 || texts.some((date) => dayOfMonth(date) <= MONTHS_A_YEAR)) return undefined;
  const swapped = converted.map(withDayAndMonthSwapped);
  if (spanInDays([...texts, ...converted]) < spanInDays([...texts, ...swapped])) return undefined;
  return converted.find((date, at) => date !== swapped[at]);
}
