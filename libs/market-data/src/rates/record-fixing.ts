import { type DecimalString, type IsoDate, Refusal } from '@rollbook/conventions';
import { day, decimal, defineCommand, Field } from '@rollbook/declarations';
import { fixingDoubt, fixingNameDoubt } from '../doubts/rate-doubts';
import { fixingField, FixingRecorded, STANDARD_RATES } from './fixings';
import { spellingsOf } from './rate-names';

class RecordFixing {
  @Field(
    fixingField(),
    'Such as ESTR, SOFR, EONIA, FEDFUNDS, EUR.SWAP.5Y, USD.SWAP.5Y or EURUSD. EFFR and other usual names are read as these.',
  )
  name!: string;

  @Field(day(), 'The day that it is for. Holidays are accepted too.')
  date!: IsoDate;

  @Field(decimal(), 'A rate in percent (4.35 for 4.35%), or for EURUSD, dollars per euro.')
  value!: DecimalString;
}

const LARGEST_RATE_PCT = 50;

function faultOf(name: string, value: number): string | undefined {
  if (name === 'EURUSD') return value > 0 ? undefined : 'dollars per euro, above 0';
  const isOutOfRange = Math.abs(value) > LARGEST_RATE_PCT && STANDARD_RATES.includes(name);
  return isOutOfRange ? `a rate in percent, from -${LARGEST_RATE_PCT} to ${LARGEST_RATE_PCT}` : undefined;
}

export const recordFixing = defineCommand({
  type: 'RecordFixing',
  summary: "Record a day's overnight rate, swap rate or exchange rate.",
  fields: RecordFixing,
  example: { name: 'USD.SWAP.5Y', date: '2024-04-25', value: '4.47' },
  decide(facts, { name, date, value }, { warn }) {
    const fault = faultOf(name, Number(value));
    if (fault) {
      throw new Refusal('invalid-field', `value of ${name} must be ${fault}, not ${value}.`, { field: 'value' });
    }
    // A value already recorded under another name of this fixing is the same fact, which this repeats or corrects.
    const standing = spellingsOf(name).flatMap((each) => facts.find(FixingRecorded, { name: each, date }) ?? []);
    if (standing[0]?.data.value === value) return [];
    const fixing = { name, date, value };
    for (const doubt of [fixingNameDoubt(facts, fixing), fixingDoubt(facts, fixing)]) if (doubt) warn(doubt);
    return (standing.length > 0 ? standing : [{ data: fixing }]).map(({ data }) =>
      FixingRecorded.of({ ...data, value }),
    );
  },
});
