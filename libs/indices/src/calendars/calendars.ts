import { Calendar, type Centre, type CentreDay } from '@rollbook/conventions';
import { defineFact, derive, type Facts } from '@rollbook/declarations';

interface Holiday extends CentreDay {
  readonly name?: string;
}

export const HolidayAdded = defineFact({
  type: 'HolidayAdded',
  groupBy: ['centre'],
  keyBy: ['date'],
  describe: ({ centre, date }: Holiday) => `the ${centre} holiday on ${date}`,
});

/** It overrides a holiday of that centre, whether built in or added. */
export const DayOpened = defineFact({
  type: 'DayOpened',
  groupBy: ['centre'],
  keyBy: ['date'],
  describe: ({ centre, date }: CentreDay) => `the opening of ${centre} on ${date}`,
});

const calendarFor = derive((facts, ...centres: Centre[]) => {
  const opened = centres.flatMap((centre) => facts.within(DayOpened, { centre })).map(({ data }) => data);
  const added = centres
    .flatMap((centre) => facts.within(HolidayAdded, { centre }))
    .flatMap(({ data }) => (facts.find(DayOpened, data) ? [] : data.date));
  return new Calendar(centres, added, opened);
});

/** The days on which all the centres are open, with added holidays and opened days. The same object until they change. */
export function calendarOf(facts: Facts, centres: readonly Centre[]): Calendar {
  return calendarFor(facts, ...centres);
}
