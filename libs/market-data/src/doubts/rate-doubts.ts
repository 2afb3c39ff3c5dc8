import { addDays, CURRENCIES, Decimal, type DecimalString, type IsoDate, nearestTo } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { curveOf, DiscountCurveRecorded, type RecordedCurve, zeroRatePct } from '../rates/discounting';
import { findFixing, type Fixing, fixingNames, fixingsNamed, STANDARD_FIXINGS } from '../rates/fixings';
import { rateNamed, standardNameOf } from '../rates/rate-names';
import { doubtAgainstLast, isRecordedNear, lastAmong } from './held-against';

const isOverAPoint = (ratePct: DecimalString, otherPct: DecimalString): boolean =>
  Math.abs(Number(ratePct) - Number(otherPct)) > 0.99 && new Decimal(ratePct).minus(otherPct).abs().gt(1);

/** An exchange rate is doubted if it moves by more than a tenth, which catches one that is entered upside down. */
const IMPLAUSIBLE_FX_MOVE = 0.1;

export function fixingDoubt(facts: Facts, { name, date, value }: Fixing): string | undefined {
  const recorded = {
    on: (day: IsoDate) => findFixing(facts, name, day),
    lastBefore: (day: IsoDate) => lastAmong(fixingsNamed(facts, name), day),
  };
  return doubtAgainstLast(date, recorded, (other) => {
    const isFx = name === 'EURUSD';
    const isFar = isFx
      ? Math.abs(Number(value) / Number(other.value) - 1) > IMPLAUSIBLE_FX_MOVE
      : isOverAPoint(value, other.value);
    if (!isFar) return undefined;
    const [move, unit] = isFx ? ['a tenth', 'dollars per euro'] : ['a point', 'percent'];
    return `${name} at ${value} on ${date} is more than ${move} from ${other.value} on ${other.date}. Check it, and that it is in ${unit}.`;
  });
}

/** Real rates that are only a letter or two from a standard one. */
const LOOKALIKES = ['AONIA', 'SONIA', 'SORA', 'TONA', 'TONAR'];
const lettersOf = (name: string): string => name.replace(/[._/-]/g, '');

const isSwapRate = (name: string): boolean =>
  rateNamed(name) === name && CURRENCIES.some((currency) => name.startsWith(`${currency}.`));

/** The warning for a fixing whose name is new and close to a known one. */
export function fixingNameDoubt(facts: Facts, { name, date }: Fixing): string | undefined {
  if (STANDARD_FIXINGS.includes(name) || LOOKALIKES.includes(name) || isSwapRate(name)) return undefined;
  // A name that was used within a week is not new. Checking that first saves listing all names for each line of a file.
  if (isRecordedNear(date, (day) => findFixing(facts, name, day))) return undefined;
  const standard = STANDARD_FIXINGS.find((each) => lettersOf(each) === lettersOf(name));
  if (standard) return `Valuations and benchmarks read ${standard}, and will not see ${name}.`;
  const known = fixingNames(facts);
  const nearest = known.includes(name) ? undefined : nearestTo(name, [...known, ...STANDARD_FIXINGS, 'EFFR']);
  return nearest && `${name} is a new fixing, whose name is close to ${standardNameOf(nearest)}. Check it.`;
}

const DAYS_IN_FIVE_YEARS = 1826;

/** The rates by which two curves are compared: those that a curve was built from, and its five-year zero rate. */
function ratesOf(curve: RecordedCurve): Map<string, DecimalString> {
  const named = (kind: string, rates: Readonly<Record<string, DecimalString>> = {}) =>
    Object.entries(rates).map(([term, rate]) => [`${term} ${kind} rate`, rate] as const);
  const factor = curveOf(curve).factorOn(addDays(curve.date, DAYS_IN_FIVE_YEARS));
  return new Map([
    ...named('deposit', curve.builtFrom?.depositsPct),
    ...named('swap', curve.builtFrom?.swapsPct),
    ['five-year zero rate', zeroRatePct(factor, DAYS_IN_FIVE_YEARS)],
  ]);
}

export function curveDoubt(facts: Facts, curve: RecordedCurve): string | undefined {
  const { currency, date } = curve;
  const recorded = {
    on: (day: IsoDate) => facts.find(DiscountCurveRecorded, { currency, date: day }),
    lastBefore: (day: IsoDate) => lastAmong(facts.within(DiscountCurveRecorded, { currency }), day),
  };
  return doubtAgainstLast(date, recorded, (other) => {
    const otherRates = ratesOf(other);
    const far = [...ratesOf(curve)].find(([name, rate]) => isOverAPoint(rate, otherRates.get(name) ?? rate));
    if (!far) return undefined;
    const [name, rate] = far;
    return `The ${currency} ${name} at ${rate} on ${date} is more than a point from ${otherRates.get(name) ?? ''} on ${other.date}. Check it.`;
  });
}
