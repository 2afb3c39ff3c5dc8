import { addDays, type IsoDate } from '@rollbook/conventions';

/** What `find` gives for the date, or else for the nearest of the `days` calendar days before it. */
export function lookBack<Found>(
  date: IsoDate,
  days: number,
  find: (day: IsoDate) => Found | undefined,
): Found | undefined {
  let found = find(date);
  for (let age = 1; found === undefined && age <= days; age++) found = find(addDays(date, -age));
  return found;
}
