import { addDays, type IsoDate, makeDate, MONDAY, nthWeekday, SUNDAY, weekdayOf } from '../dates';

/** Marine, Sports and Mountain Day were moved to suit the Olympic Games. */
const OLYMPIC_YEARS: Readonly<Record<number, IsoDate[]>> = {
  2020: ['2020-07-23', '2020-07-24', '2020-08-10'],
  2021: ['2021-07-22', '2021-07-23', '2021-08-08'],
};

const ENTHRONEMENT = ['2019-05-01', '2019-10-22'];

/** `dayIn1980` is the equinox's day of the month in that year, with its fraction. Good until 2099. */
function equinox(year: number, month: number, dayIn1980: number): IsoDate {
  const years = year - 1980;
  return makeDate(year, month, Math.floor(dayIn1980 + 0.242194 * years) - Math.floor(years / 4));
}

function nationalHolidays(year: number): IsoDate[] {
  const on = (month: number, day: number): IsoDate => makeDate(year, month, day);
  const monday = (month: number, nth: number): IsoDate => nthWeekday(year, month, MONDAY, nth);
  const emperorsDay = year === 2019 ? ENTHRONEMENT : [year < 2019 ? on(12, 23) : on(2, 23)];
  const summer = OLYMPIC_YEARS[year] ?? [monday(7, 3), monday(10, 2), ...(year >= 2016 ? [on(8, 11)] : [])];
  const goldenWeek = [on(4, 29), on(5, 3), on(5, 5), ...(year >= 2007 ? [on(5, 4)] : [])];
  const equinoxes = [equinox(year, 3, 20.8431), equinox(year, 9, 23.2488)];
  const others = [on(1, 1), monday(1, 2), on(2, 11), monday(9, 3), on(11, 3), on(11, 23)];
  return [...others, ...emperorsDay, ...summer, ...goldenWeek, ...equinoxes];
}

/**
 * Japan's bank holidays. A national holiday on a Sunday gives the next free day, a day between two
 * national holidays is one too, and banks close from 31 December to 3 January.
 */
export function tokyoHolidays(year: number): IsoDate[] {
  const national = nationalHolidays(year);
  const nextFree = (date: IsoDate): IsoDate => (national.includes(date) ? nextFree(addDays(date, 1)) : date);
  return [
    ...national,
    ...national.filter((date) => weekdayOf(date) === SUNDAY).map(nextFree),
    ...national.filter((date) => national.includes(addDays(date, 2))).map((date) => addDays(date, 1)),
    makeDate(year, 1, 2),
    makeDate(year, 1, 3),
    makeDate(year, 12, 31),
  ];
}
