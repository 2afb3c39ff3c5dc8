import { compareText, type DecimalString, type IsoDate } from '@rollbook/conventions';
import { day, decimal, defineCommand, Field, keyed } from '@rollbook/declarations';
import { curveDoubt } from '../doubts/rate-doubts';
import { warnedOf } from '../doubts/warned-of';
import { CurveFields } from './curve-fields';
import { curveOf, DiscountCurveRecorded } from './discounting';

class RecordDiscountCurve extends CurveFields {
  @Field(keyed(day(), decimal({ min: 0.000001, max: 10 }), { max: 500 }), 'The discount factor to each later date.')
  factors!: Record<IsoDate, DecimalString>;
}

export const recordDiscountCurve = defineCommand({
  type: 'RecordDiscountCurve',
  summary: "Record a day's discount factors. Valuations then use them in place of the flat five-year swap rate.",
  fields: RecordDiscountCurve,
  example: { currency: 'USD', date: '2024-04-25', factors: { '2025-04-25': '0.949', '2029-04-25': '0.801' } },
  decide(facts, { currency, date, factors: given }, context) {
    const factors = Object.entries(given)
      .map(([date, factor]) => ({ date, factor }))
      .filter((node) => node.date !== date || node.factor !== '1')
      .sort((a, b) => compareText(a.date, b.date));
    const recorded = { currency, date, factors };
    // Refuses factors that make no curve.
    curveOf(recorded);
    return [warnedOf(facts, context, DiscountCurveRecorded.of(recorded), () => [curveDoubt(facts, recorded)])];
  },
});
