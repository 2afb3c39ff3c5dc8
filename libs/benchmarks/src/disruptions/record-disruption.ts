import { type IsoDate, Refusal } from '@rollbook/conventions';
import { choice, day, defineCommand, Field, text } from '@rollbook/declarations';
import { calendarOf } from '@rollbook/indices';
import { BenchmarkFields, requireBenchmark } from '../definition/benchmark';
import { requireBusinessDay, requireStarted } from '../definition/benchmark-days';
import { publishedOn } from '../publication/publications';
import { type Disruption, DisruptionRecorded } from './disruptions';

class RecordDisruption extends BenchmarkFields {
  @Field(day(), 'The business day that was disrupted.')
  date!: IsoDate;

  @Field(choice(['skip', 'carry']), 'skip gives the day no level. carry takes the latest value of each missing input.')
  action!: Disruption['action'];

  @Field(text({ maxLength: 2000 }), 'What happened, and why this course was taken. Consumers can read it.')
  statement!: string;
}

export const recordDisruption = defineCommand({
  type: 'RecordDisruption',
  summary: 'Record a market disruption, which skips a day of a benchmark or carries its inputs forward.',
  fields: RecordDisruption,
  example: {
    benchmark: 'ig-5y-total-return',
    date: '2024-04-26',
    action: 'carry',
    statement: 'No closing prices were published',
  },
  decide(facts, { benchmark, date, action, statement }, { warn }) {
    const terms = requireBenchmark(facts, benchmark).data;
    const standing = facts.find(DisruptionRecorded, { benchmark, date })?.data;
    if (standing?.action !== action) {
      requireStarted(terms, date, 'date');
      requireBusinessDay(calendarOf(facts, terms.centres), date, 'date');
      if (action === 'skip' && date === terms.baseDate) {
        const message = `${date} is the base date of ${benchmark}, and cannot be skipped. Correct its baseDate instead.`;
        throw new Refusal('base-date-skipped', message, { field: 'date' });
      }
      if (publishedOn(facts, benchmark, date))
        warn(`The level of ${date} is published, and stands until RestateLevels.`);
    }
    return [DisruptionRecorded.of({ benchmark, date, action, statement })];
  },
});
