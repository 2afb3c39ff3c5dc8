import { type DecimalString, type IsoDate, LAST_DATE, Refusal } from '@rollbook/conventions';
import { day, defineCommand, Field, Optional } from '@rollbook/declarations';
import { faceField, OptionFields, premiumField } from '../fields';
import { dealingRestated, faceToClose, nextNumber } from '../trades/numbered-dealings';
import { warnOfOddDate } from '../trades/trade-rules';
import { openFaceOf } from './option';
import { OptionClosedOut } from './option-facts';
import { requireClosableOn, requireOption } from './option-rules';

class CloseOutOption extends OptionFields {
  @Field(day(), 'The day of the close-out, up to the expiry.')
  date!: IsoDate;

  @Field(premiumField(), "The premium that the option's buyer gets back, in basis points of its current notional.")
  premiumBp!: DecimalString;

  @Optional(faceField(), 'The face closed out. By default, all that is open that day.')
  notional?: DecimalString;
}

export const closeOutOption = defineCommand({
  type: 'CloseOutOption',
  summary: 'Close out an option for a premium, in full or in part. To correct a close-out, name it with supersedes.',
  fields: CloseOutOption,
  example: { trade: 'O-1', date: '2019-11-15', premiumBp: '42' },
  decide(facts, { trade, date, premiumBp, notional: asked }, context) {
    const option = requireOption(facts, trade);
    const { terms, exercise } = option;
    requireClosableOn(option, date);
    warnOfOddDate(option.contract, date, 'date', context);

    const given = { trade, date, premiumBp, notional: asked };
    const restated = dealingRestated(option.closeOuts, given, openFaceOf(option, LAST_DATE), context);
    if (exercise && !restated) {
      const message = `${trade} was exercised on ${exercise.data.date} (position ${exercise.logPosition}). Void that first, or unwind ${trade}/index.`;
      throw new Refusal('already-exercised', message, { field: 'trade' });
    }
    const closeOuts = option.closeOuts.filter((each) => each !== restated);
    const without = { terms, closeOuts };
    const open = { onTheDay: openFaceOf(without, date), inTheEnd: openFaceOf(without, LAST_DATE) };
    const number = restated?.data.number ?? nextNumber(facts, OptionClosedOut, trade);
    return [OptionClosedOut.of({ ...given, number, notional: faceToClose(trade, given, open, closeOuts) })];
  },
});
