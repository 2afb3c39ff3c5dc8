import { compareText, CURRENCIES, type Currency, type DecimalString, type IsoDate } from '@rollbook/conventions';
import { defineFact, type Fact, type Facts, type FieldType, formatted } from '@rollbook/declarations';
import { lookBack } from '../look-back';
import { missingOn } from '../missing-input';
import { asFixingName, rateNamed, spellingsOf, standardNameOf } from './rate-names';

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

/** The interest rates that valuations and benchmarks read by default. */
export const STANDARD_RATES = ['EONIA', 'ESTR', 'FEDFUNDS', 'SOFR', ...CURRENCIES.map(swapFixingName)];

export const STANDARD_FIXINGS = [...STANDARD_RATES, 'EURUSD'];

/** Reads another name of a fixing, such as EFFR, as its standard one. */
export const fixingField = (): FieldType => ({
  ...formatted('a name of up to 60 letters, digits and . _ - /, such as ESTR or USD.SWAP.5Y', (text) => {
    const name = rateNamed(text) ?? asFixingName(text);
    return /^[A-Z0-9][\w./-]{0,59}$/.test(name) ? name : undefined;
  }),
  schema: { type: 'string', 'x-picker': 'fixing' },
});

/** Gives the other names under which to look for a fixing, after the one asked for. */
export type OtherNames = (name: string) => readonly string[];

export function findFixing(
  facts: Facts,
  name: string,
  date: IsoDate,
  otherNames: OtherNames = spellingsOf,
): Fact<Fixing> | undefined {
  let fixing = facts.find(FixingRecorded, { name, date });
  if (fixing) return fixing;
  for (const other of otherNames(name)) fixing ??= facts.find(FixingRecorded, { name: other, date });
  return fixing;
}

/** Every value of a fixing under any of its names, those under the standard name first. */
export const fixingsNamed = (facts: Facts, name: string): Fact<Fixing>[] =>
  spellingsOf(name).flatMap((spelling) => facts.within(FixingRecorded, { name: spelling }));

/** The standard name of each fixing recorded, in order. */
export function fixingNames(facts: Facts): string[] {
  return [...new Set(facts.firstOfEachGroup(FixingRecorded).map(({ data }) => standardNameOf(data.name)))].sort(
    compareText,
  );
}

/** A fixing at most `carryDays` old. If there is none, the refusal names the fixing and the day. */
export function requireFixing(
  facts: Facts,
  name: string,
  date: IsoDate,
  carryDays = 0,
  otherNames?: OtherNames,
): Fact<Fixing> {
  const fixing = lookBack(date, carryDays, (day) => findFixing(facts, name, day, otherNames));
  if (fixing) return fixing;
  throw missingOn(date, carryDays, `fixing ${name}`, { command: 'RecordFixing', fields: { name } });
}
