import { Calendar, type Centre, CENTRES, type IsoDate, listed, Refusal } from '@rollbook/conventions';
import { choice, day, defineCommand, Field, Optional, text } from '@rollbook/declarations';
import { allSeries } from '../series/series';
import { seriesName } from '../series/series-rolled';
import { DayOpened, HolidayAdded } from './calendars';

class AddHoliday {
  @Field(choice(CENTRES), 'The centre that closes.')
  centre!: Centre;

  @Field(day(), 'The day on which it closes.')
  date!: IsoDate;

  @Optional(text(), 'What the holiday is called.')
  name?: string;
}

export const addHoliday = defineCommand({
  type: 'AddHoliday',
  summary: 'Add a newly announced holiday. Dates that count business days move with it.',
  fields: AddHoliday,
  example: { centre: 'London', date: '2031-06-03', name: 'Special bank holiday' },
  decide(facts, { centre, date, name }, { warn }) {
    const holiday = HolidayAdded.of({ centre, date, name });
    const opening = facts.find(DayOpened, { centre, date });
    if (opening && !facts.standingFor(holiday)) {
      const message = `Event ${opening.logPosition} opens ${centre} on ${date}. To close it again, void that.`;
      throw new Refusal('day-opened', message, { field: 'date' });
    }
    if (!new Calendar([centre]).isOpen(date)) {
      warn(`${centre} is already closed on ${date}, so nothing is added.`);
      return [];
    }
    const rolled = allSeries(facts).filter((series) => series.date === date && series.centres.includes(centre));
    if (rolled.length > 0) warn(`${listed(rolled.map(seriesName))} rolled on ${date}, and that date stands.`);
    return [holiday];
  },
});
