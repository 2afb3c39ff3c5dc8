import { type IsoDate, makeDate } from '../dates';
import { goodFridayAndEasterMonday } from './easter';

/** The closing days of the euro's payment system. None moves off a weekend. */
export function targetHolidays(year: number): IsoDate[] {
  return [
    makeDate(year, 1, 1),
    ...goodFridayAndEasterMonday(year),
    makeDate(year, 5, 1),
    makeDate(year, 12, 25),
    makeDate(year, 12, 26),
  ];
}
