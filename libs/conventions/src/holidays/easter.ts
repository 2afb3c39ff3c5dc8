import { addDays, type IsoDate, makeDate } from '../dates';

/** The Gregorian computus, in Meeus's form. */
function easterSunday(year: number): IsoDate {
  const golden = year % 19;
  const century = Math.floor(year / 100);
  const lunarShift = Math.floor((century - Math.floor((century + 8) / 25) + 1) / 3);
  const toFullMoon = (19 * golden + century - Math.floor(century / 4) - lunarShift + 15) % 30;
  const toSunday = (32 + 2 * (century % 4) + 2 * Math.floor((year % 100) / 4) - toFullMoon - (year % 4)) % 7;
  const lateMoon = Math.floor((golden + 11 * toFullMoon + 22 * toSunday) / 451);
  return addDays(makeDate(year, 3, 22), toFullMoon + toSunday - 7 * lateMoon);
}

export function goodFridayAndEasterMonday(year: number): IsoDate[] {
  const easter = easterSunday(year);
  return [addDays(easter, -2), addDays(easter, 1)];
}
