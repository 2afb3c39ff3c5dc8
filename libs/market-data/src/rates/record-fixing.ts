import { type DecimalString, type IsoDate, Refusal } from '@rollbook/conventions';
import { day, decimal, defineCommand, Field } from '@rollbook/declarations';
import { fixingField, FixingRecorded, STANDARD_FIXINGS, STANDARD_RATES } from './fixings';

class RecordFixing {
  @Field(fixingField(), 'Such as ESTR, SOFR, EONIA, FEDFUNDS, EUR.SWAP.5Y, USD.SWAP.5Y or EURUSD.')
  name!: string;

  @Field(day(), 'The day that it is for. Holidays are accepted too.')
  date!: IsoDate;

  @Field(decimal(), 'A rate in percent (4.35 for 4.35%), or for EURUSD, dollars per euro.')
  value!: DecimalString;
}

const LARGEST_RATE_PCT = 50;

const lettersOf = (name: string): string => name.replace(/[._/-]/g, '');
const STANDARD_NAMES = new Map(STANDARD_FIXINGS.map((name) => [lettersOf(name), name]));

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
  decide(_facts, { name, date, value }, { warn }) {
    const fault = faultOf(name, Number(value));
    if (fault) {
      throw new Refusal('invalid-field', `value of ${name} must be ${fault}, not ${value}.`, { field: 'value' });
    }
    const standard = STANDARD_NAMES.get(lettersOf(name)) ?? name;
    if (standard !== name) warn(`Valuations and benchmarks read ${standard}, and will not see ${name}.`);
    return [FixingRecorded.of({ name, date, value })];
  },
});
