import { Calendar, type Centre, type IsoDate } from '@rollbook/conventions';
import { defineFact, derive, type Facts } from '@rollbook/declarations';

interface Holiday {
  readonly centre: Centre;
  readonly date: IsoDate;
  readonly name?: string;
}

export const HolidayAdded = defineFact({
  type: 'HolidayAdded',
  groupBy: ['centre'],
  keyBy: ['date'],
  describe: ({ centre, date }: Holiday) => `the ${centre} holiday on ${date}`,
});

const calendarFor = derive(
  (facts, ...centres: Centre[]) =>
    new Calendar(
      centres,
      centres.flatMap((centre) => facts.within(HolidayAdded, { centre }).map(({ data }) => data.date)),
    ),
);

/** The days on which all the centres are open, with added holidays. The same object until one is added. */
export function calendarOf(facts: Facts, centres: readonly Centre[]): Calendar {
  return calendarFor(facts, ...centres);
}
