import DecimalJs from 'decimal.js';

/** The one place where precision is set: 34 digits, as IEEE decimal128, with ties away from zero. */
export const Decimal = DecimalJs.clone({
  precision: 34,
  rounding: DecimalJs.ROUND_HALF_UP,
  toExpNeg: -100,
  toExpPos: 100,
});
export type Decimal = DecimalJs;

/** A decimal as events and JSON hold it: plain digits, with no exponent. */
export type DecimalString = string;

export const ZERO = new Decimal(0);
export const ONE = new Decimal(1);

const MODEL_PLACES = 12;
const PER_CENT = new Decimal('0.01');
const BASIS_POINT = new Decimal('0.0001');

export const fromPct = (percent: Decimal | DecimalString): Decimal => PER_CENT.times(percent);
export const fromBp = (basisPoints: Decimal | DecimalString): Decimal => BASIS_POINT.times(basisPoints);

/** The way out of a pricing model: doubles leave rounded to 12 places. */
export function fromModel(value: number): Decimal {
  if (!Number.isFinite(value)) throw new Error(`A pricing model returned ${value}`);
  return new Decimal(value.toFixed(MODEL_PLACES));
}

export function sumOf(values: Iterable<Decimal>): Decimal {
  let total = ZERO;
  for (const value of values) total = total.plus(value);
  return total;
}

export function clamp(value: Decimal, least: Decimal, most: Decimal): Decimal {
  if (value.lt(least)) return least;
  return value.gt(most) ? most : value;
}

/** Exactly so many places, and never "-0.00". */
export function toPlaces(value: Decimal, places: number): DecimalString {
  return value.toDecimalPlaces(places).toFixed(places);
}
