import { type DecimalString, type IsoDate, Refusal } from '@rollbook/conventions';
import { day, defineCommand, Field, Optional } from '@rollbook/declarations';
import { faceField, OptionFields } from '../fields';
import { requireWholeMinorUnits } from '../trades/trade-rules';
import { OptionExercised } from './option-facts';
import { requireExercisable, requireExerciseDay, requireOption } from './option-rules';

class ExerciseOption extends OptionFields {
  @Field(day(), 'The day of exercise: the expiry, or the next business day.')
  date!: IsoDate;

  @Optional(faceField(), 'The face exercised. The rest lapses. By default, all that is open.')
  notional?: DecimalString;
}

export const exerciseOption = defineCommand({
  type: 'ExerciseOption',
  summary:
    'Exercise an option in full or in part, or record that its buyer has. It opens the index position TRADE/index.',
  fields: ExerciseOption,
  example: { trade: 'O-1', date: '2019-12-18' },
  decide(facts, { trade, date, notional }, { hasOwnId, reason }) {
    const option = requireOption(facts, trade);
    const exercise = { trade, date, notional };
    requireExerciseDay(option, date);
    requireExercisable(facts, option, exercise);
    if (notional !== undefined) requireWholeMinorUnits(notional, option.contract.series.currency, 'notional');
    // The same partial exercise under a new command id means a second exercise, so it is refused rather than taken as a
    // repeat.
    if (option.exercise && notional !== undefined && hasOwnId && reason === undefined) {
      const message = `${trade} was exercised at position ${option.exercise.logPosition}, and any other face lapsed. To correct that, give the whole face exercised and a reason.`;
      throw new Refusal('already-exercised', message, { field: 'trade' });
    }
    return [OptionExercised.of(exercise)];
  },
});
