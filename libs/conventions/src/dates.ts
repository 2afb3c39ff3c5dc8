/** A calendar day written YYYY-MM-DD. Such strings sort and compare in date order. */
export type IsoDate = string;

/** Days since 1970-01-01, for loops and models that count days. */
export type DayNumber = number;

export const FIRST_DATE: IsoDate = '1900-01-01';
export const LAST_DATE: IsoDate = '2199-12-31';

export const MONDAY = 1;
export const WEDNESDAY = 3;
export const THURSDAY = 4;
export const FRIDAY = 5;
const SATURDAY = 6;
export const SUNDAY = 7;

const DAYS_IN_400_YEARS = 146_097;
const DAYS_FROM_YEAR_ZERO_TO_1970 = 719_468;

const digitAt = (text: string, index: number): number => text.charCodeAt(index) - 48;
const twoDigitsAt = (text: string, index: number): number => digitAt(text, index) * 10 + digitAt(text, index + 1);
const padded = (value: number): string => (value < 10 ? `0${value}` : `${value}`);

export const yearOf = (date: IsoDate): number => twoDigitsAt(date, 0) * 100 + twoDigitsAt(date, 2);
export const monthOf = (date: IsoDate): number => twoDigitsAt(date, 5);
export const dayOfMonth = (date: IsoDate): number => twoDigitsAt(date, 8);

export function makeDate(year: number, month: number, day: number): IsoDate {
  return `${year}-${padded(month)}-${padded(day)}`;
}

function daysInMonth(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** True for a day that exists, between FIRST_DATE and LAST_DATE. */
export function isIsoDate(value: unknown): value is IsoDate {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(value)) return false;
  if (value < FIRST_DATE || value > LAST_DATE) return false;
  const month = monthOf(value);
  const day = dayOfMonth(value);
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(yearOf(value), month);
}

/** Counts in years that start in March, so that a leap day is the last of its year. */
export function dayNumberOf(year: number, month: number, day: number): DayNumber {
  const marchYear = month > 2 ? year : year - 1;
  const dayOfYear = Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 1;
  const leapDays = Math.floor(marchYear / 4) - Math.floor(marchYear / 100) + Math.floor(marchYear / 400);
  return marchYear * 365 + leapDays + dayOfYear - DAYS_FROM_YEAR_ZERO_TO_1970;
}

export function toDayNumber(date: IsoDate): DayNumber {
  return dayNumberOf(yearOf(date), monthOf(date), dayOfMonth(date));
}

export function fromDayNumber(day: DayNumber): IsoDate {
  let year = Math.floor(((day + DAYS_FROM_YEAR_ZERO_TO_1970) * 400) / DAYS_IN_400_YEARS) + 1;
  while (dayNumberOf(year, 3, 1) > day) year--;
  const dayOfYear = day - dayNumberOf(year, 3, 1);
  const monthsSinceMarch = Math.floor((5 * dayOfYear + 2) / 153);
  const month = ((monthsSinceMarch + 2) % 12) + 1;
  return makeDate(month > 2 ? year : year + 1, month, dayOfYear - Math.floor((153 * monthsSinceMarch + 2) / 5) + 1);
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return fromDayNumber(toDayNumber(date) + days);
}

/** Counts `from` and not `to`; negative when `to` is the earlier. */
export function daysBetween(from: IsoDate, to: IsoDate): number {
  return toDayNumber(to) - toDayNumber(from);
}

/** A day that the target month lacks becomes that month's last. */
export function addMonths(date: IsoDate, months: number): IsoDate {
  const index = yearOf(date) * 12 + monthOf(date) - 1 + months;
  const year = Math.floor(index / 12);
  const month = (index % 12) + 1;
  return makeDate(year, month, Math.min(dayOfMonth(date), daysInMonth(year, month)));
}

/** MONDAY (1) to SUNDAY (7). */
export function weekdayOfDayNumber(day: DayNumber): number {
  return ((((day + 3) % 7) + 7) % 7) + 1;
}

export const weekdayOf = (date: IsoDate): number => weekdayOfDayNumber(toDayNumber(date));
export const isWeekend = (date: IsoDate): boolean => weekdayOf(date) >= SATURDAY;

/** The date itself where it falls on that weekday. */
export function weekdayOnOrAfter(date: IsoDate, weekday: number): IsoDate {
  return addDays(date, (weekday - weekdayOf(date) + 7) % 7);
}

export function nthWeekday(year: number, month: number, weekday: number, nth: number): IsoDate {
  return weekdayOnOrAfter(makeDate(year, month, 7 * nth - 6), weekday);
}

export function lastWeekday(year: number, month: number, weekday: number): IsoDate {
  return weekdayOnOrAfter(makeDate(year, month, daysInMonth(year, month) - 6), weekday);
}

export const laterOf = (a: IsoDate, b: IsoDate): IsoDate => (a > b ? a : b);
export const earlierOf = (a: IsoDate, b: IsoDate): IsoDate => (a < b ? a : b);
