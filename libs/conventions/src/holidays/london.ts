import { addDays, type IsoDate, isWeekend, lastWeekday, makeDate, MONDAY, nthWeekday, yearOf } from '../dates';
import { goodFridayAndEasterMonday } from './easter';

const MOVED: Readonly<Record<IsoDate, IsoDate>> = {
  '1995-05-01': '1995-05-08',
  '2002-05-27': '2002-06-04',
  '2012-05-28': '2012-06-04',
  '2020-05-04': '2020-05-08',
  '2022-05-30': '2022-06-02',
};

const ONE_OFF = ['1999-12-31', '2002-06-03', '2011-04-29', '2012-06-05', '2022-06-03', '2022-09-19', '2023-05-08'];

function firstWeekdayFrom(date: IsoDate): IsoDate {
  return isWeekend(date) ? firstWeekdayFrom(addDays(date, 1)) : date;
}

/** The bank holidays of England and Wales. One that falls on a weekend moves to the next free weekday. */
export function londonHolidays(year: number): IsoDate[] {
  const christmas = firstWeekdayFrom(makeDate(year, 12, 25));
  const mondays = [nthWeekday(year, 5, MONDAY, 1), lastWeekday(year, 5, MONDAY), lastWeekday(year, 8, MONDAY)];
  return [
    firstWeekdayFrom(makeDate(year, 1, 1)),
    ...goodFridayAndEasterMonday(year),
    ...mondays.map((date) => MOVED[date] ?? date),
    christmas,
    firstWeekdayFrom(addDays(christmas, 1)),
    ...ONE_OFF.filter((date) => yearOf(date) === year),
  ];
}
