import { type IsoDate, Refusal } from '@rollbook/conventions';
import { day, defineCommand, Field } from '@rollbook/declarations';
import { FamilyFields } from '../fields';
import { seriesOfFamily } from '../series/series';
import { seriesName } from '../series/series-rolled';
import { FamilyRetired, requireFamily } from './families';

class RetireFamily extends FamilyFields {
  @Field(day(), 'The day from which it rolls no more.')
  date!: IsoDate;
}

export const retireFamily = defineCommand({
  type: 'RetireFamily',
  summary: 'Stop the rolls of a family. Its series live on until they mature.',
  fields: RetireFamily,
  example: { family: 'LevX.Sub', date: '2010-03-01' },
  decide(facts, command) {
    const { family } = requireFamily(facts, command.family);
    const { date } = command;
    const latest = seriesOfFamily(facts, family).at(-1);
    if (latest && latest.date >= date) {
      const message = `date is ${date}, but ${seriesName(latest)} rolled on ${latest.date}. Give a later day.`;
      throw new Refusal('rolled-since', message, { field: 'date' });
    }
    return [FamilyRetired.of({ family, date })];
  },
});
