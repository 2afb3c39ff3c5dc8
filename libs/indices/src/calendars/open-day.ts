import { type Centre, CENTRES, type IsoDate, isWeekend, Refusal } from '@rollbook/conventions';
import { choice, day, defineCommand, Field } from '@rollbook/declarations';
import { calendarOf, DayOpened } from './calendars';

class OpenDay {
  @Field(choice(CENTRES), 'The centre that opens.')
  centre!: Centre;

  @Field(day(), 'The weekday that is no longer a holiday there.')
  date!: IsoDate;
}

export const openDay = defineCommand({
  type: 'OpenDay',
  summary: 'Open a day whose holiday was moved or cancelled. Dates that count business days move with it.',
  fields: OpenDay,
  example: { centre: 'London', date: '2031-05-26' },
  decide(facts, { centre, date }, { warn }) {
    if (isWeekend(date)) {
      const message = `date ${date} falls on a weekend, which is never a business day. Give the weekday of the holiday.`;
      throw new Refusal('not-a-weekday', message, { field: 'date' });
    }
    const opening = DayOpened.of({ centre, date });
    if (facts.standingFor(opening) || !calendarOf(facts, [centre]).isOpen(date)) return [opening];
    warn(`${centre} is already open on ${date}, so nothing is recorded.`);
    return [];
  },
});
