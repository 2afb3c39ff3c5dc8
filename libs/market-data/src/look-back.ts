import { addDays, counted, type IsoDate, Refusal } from '@rollbook/conventions';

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

/** "The fixing ESTR is missing for 2024-04-25. Enter it with RecordFixing." */
export function missingInput(code: string, input: string, date: IsoDate, days: number, command: string): Refusal {
  const earlier = days > 0 ? ` and the ${counted(days, 'day')} before` : '';
  return new Refusal(code, `The ${input} is missing for ${date}${earlier}. Enter it with ${command}.`);
}
