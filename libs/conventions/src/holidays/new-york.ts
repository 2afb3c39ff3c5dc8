import {
  addDays,
  type IsoDate,
  lastWeekday,
  makeDate,
  MONDAY,
  nthWeekday,
  SUNDAY,
  THURSDAY,
  weekdayOf,
} from '../dates';

/** The Federal Reserve's holidays. One on a Sunday moves to Monday; one on a Saturday is lost. */
export function newYorkHolidays(year: number): IsoDate[] {
  const fixed = [makeDate(year, 1, 1), makeDate(year, 7, 4), makeDate(year, 11, 11), makeDate(year, 12, 25)];
  if (year >= 2022) fixed.push(makeDate(year, 6, 19));
  return [
    ...fixed.map((date) => (weekdayOf(date) === SUNDAY ? addDays(date, 1) : date)),
    nthWeekday(year, 1, MONDAY, 3),
    nthWeekday(year, 2, MONDAY, 3),
    lastWeekday(year, 5, MONDAY),
    nthWeekday(year, 9, MONDAY, 1),
    nthWeekday(year, 10, MONDAY, 2),
    nthWeekday(year, 11, THURSDAY, 4),
  ];
}
