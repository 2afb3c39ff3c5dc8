import { type Centre, CENTRES, compareText, makeDate, WEEKDAYS, yearOf } from '@rollbook/conventions';
import { choice, column, defineView, Optional, whole } from '@rollbook/declarations';
import { calendarOf, DayOpened, HolidayAdded } from './calendars';

class HolidayKeys {
  @Optional(choice(CENTRES), 'Only this centre. By default, all.')
  centre?: Centre;

  @Optional(whole({ min: 1900, max: 2199 }), 'The year. By default, that of the as-of date.')
  year?: number;
}

export const holidaysView = defineView({
  name: 'holidays',
  summary: 'The weekdays of a year on which a centre is closed.',
  keys: HolidayKeys,
  example: { centre: 'London', year: 2022 },
  openToConsumers: true,
  columns: {
    date: column.date('The day.'),
    centre: column.text('The centre that is closed.'),
    added: column.flag("Whether a command added it, rather than the centre's rules."),
    name: column.text('What an added holiday is called.'),
    position: column.position('Where an added holiday is recorded.'),
  },
  rowKey: ['date', 'centre'],
  rows(facts, keys, { asOf, note }) {
    const year = keys.year ?? yearOf(asOf);
    const weekdays = WEEKDAYS.openDays(makeDate(year, 1, 1), makeDate(year, 12, 31));
    const rows = (keys.centre ? [keys.centre] : CENTRES).flatMap((centre) => {
      const calendar = calendarOf(facts, [centre]);
      for (const { data, logPosition } of facts.within(DayOpened, { centre })) {
        if (yearOf(data.date) === year) note(`${centre} is open on ${data.date}, by event ${logPosition}.`);
      }
      return weekdays
        .filter((date) => !calendar.isOpen(date))
        .map((date) => {
          const added = facts.find(HolidayAdded, { centre, date });
          return {
            date,
            centre,
            added: added !== undefined,
            name: added?.data.name ?? null,
            position: added?.logPosition ?? null,
          };
        });
    });
    return rows.sort((a, b) => compareText(a.date, b.date));
  },
  everyKey: (facts) =>
    [...new Set([...facts.all(HolidayAdded), ...facts.all(DayOpened)].map(({ data }) => yearOf(data.date)))]
      .sort((a, b) => a - b)
      .map((year) => ({ year })),
});
