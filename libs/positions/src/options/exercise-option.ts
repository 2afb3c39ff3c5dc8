import { type IsoDate } from '@rollbook/conventions';
import { day, defineCommand, Field } from '@rollbook/declarations';
import { OptionFields } from '../fields';
import { OptionExercised } from './option-facts';
import { requireExercisable, requireOption } from './option-rules';

class ExerciseOption extends OptionFields {
  @Field(day(), 'The day of exercise: the expiry, or the next business day.')
  date!: IsoDate;
}

export const exerciseOption = defineCommand({
  type: 'ExerciseOption',
  summary: 'Exercise an option, or record that its buyer has. It opens the index position TRADE/index.',
  fields: ExerciseOption,
  example: { trade: 'O-1', date: '2019-12-18' },
  decide(facts, { trade, date }) {
    requireExercisable(facts, requireOption(facts, trade), date);
    return [OptionExercised.of({ trade, date })];
  },
});
