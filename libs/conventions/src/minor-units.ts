import { Decimal, ONE } from './decimal';
import { DIGITS_A_GROUP, firstPlaceOf } from './digit-groups';
import { type Currency, MINOR_UNIT_PLACES, roundMoney } from './money';

/** A decimal as `digits` × 10^−`places`. Whole numbers multiply and add exactly, and many times faster. */
export interface Scaled {
  readonly digits: bigint;
  readonly places: number;
}

const powersOfTen: bigint[] = [];
const tenTo = (power: number): bigint => (powersOfTen[power] ??= 10n ** BigInt(power));

/** A product is worked to five places past the minor unit, which is enough to see that it is no near tie. */
const SPARE_PLACES = 5;
const MINOR_UNIT = tenTo(SPARE_PLACES);
const HALF = MINOR_UNIT / 2n;
const NEARLY_HALF = HALF - 1n;

export function scaled(value: Decimal): Scaled {
  let digits = 0n;
  for (const group of value.d) digits = digits * tenTo(DIGITS_A_GROUP) + BigInt(group);
  const places = (value.d.length - 1 - firstPlaceOf(value)) * DIGITS_A_GROUP;
  return { digits: value.isNegative() ? -digits : digits, places };
}

const unscaled = ({ digits, places }: Scaled): Decimal => new Decimal(`${digits}e${-places}`);

/** What `roundMoney` makes of face × rate, in cents or the like. For sums over a whole book. */
export function minorUnitsAt(face: Scaled, rate: Scaled, currency: Currency): bigint {
  const product = face.digits * rate.digits;
  const size = product < 0n ? -product : product;
  const excess = face.places + rate.places - MINOR_UNIT_PLACES[currency] - SPARE_PLACES;
  const fine = excess > 0 ? size / tenTo(excess) : size * tenTo(-excess);
  if (fine % MINOR_UNIT === NEARLY_HALF) {
    return toMinorUnits(roundMoney(unscaled(face).times(unscaled(rate)), currency), currency);
  }
  const units = (fine + HALF) / MINOR_UNIT;
  return product < 0n ? -units : units;
}

const WHOLE = scaled(ONE);

export const toMinorUnits = (amount: Decimal, currency: Currency): bigint =>
  minorUnitsAt(scaled(amount), WHOLE, currency);

export const fromMinorUnits = (units: bigint, currency: Currency): Decimal =>
  unscaled({ digits: units, places: MINOR_UNIT_PLACES[currency] });
