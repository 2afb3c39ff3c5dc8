import { CURRENCIES, type Currency, type DecimalString, type IsoDate } from '@rollbook/conventions';
import { defineFact, type Fact, type Facts, type FieldType, formatted } from '@rollbook/declarations';
import { lookBack } from '../look-back';
import { missingOn } from '../missing-input';

export interface Fixing {
  /** In capitals, with no spaces. */
  readonly name: string;
  readonly date: IsoDate;
  /** A rate in percent, or for EURUSD, dollars per euro. */
  readonly value: DecimalString;
}

export const FixingRecorded = defineFact({
  type: 'FixingRecorded',
  groupBy: ['name'],
  keyBy: ['date'],
  describe: ({ name, date }: Fixing) => `the fixing ${name} on ${date}`,
});

export const swapFixingName = (currency: Currency): string => `${currency}.SWAP.5Y`;

/** The interest rates that are read without anyone naming them. */
export const STANDARD_RATES = ['EONIA', 'ESTR', 'FEDFUNDS', 'SOFR', ...CURRENCIES.map(swapFixingName)];

export const STANDARD_FIXINGS = [...STANDARD_RATES, 'EURUSD'];

export const fixingField = (): FieldType => ({
  ...formatted('a name of up to 60 letters, digits and . _ - /, such as ESTR or USD.SWAP.5Y', (text) => {
    const name = text.replace(/\s+/g, '').toUpperCase().replace('€', 'E');
    return /^[A-Z0-9][\w./-]{0,59}$/.test(name) ? name : undefined;
  }),
  schema: { type: 'string', 'x-picker': 'fixing' },
});

/** At most `carryDays` old. Refused, naming it, where there is none. */
export function requireFixing(facts: Facts, name: string, date: IsoDate, carryDays = 0): Fact<Fixing> {
  const fixing = lookBack(date, carryDays, (day) => facts.find(FixingRecorded, { name, date: day }));
  if (fixing) return fixing;
  throw missingOn(date, carryDays, `fixing ${name}`, { command: 'RecordFixing', fields: { name } });
}
