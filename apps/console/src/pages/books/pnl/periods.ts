import { addDays, lastMonthEnd } from '../../../format/times';

/** The close that each period starts from, given the as-of date. For a day, the server knows each series' calendar. */
export const PERIODS: Readonly<Record<string, (asOf: string) => string | undefined>> = {
  Day: () => undefined,
  Week: (asOf) => addDays(asOf, -7),
  'Month to date': lastMonthEnd,
  'Year to date': (asOf) => addDays(`${asOf.slice(0, 4)}-01-01`, -1),
};
