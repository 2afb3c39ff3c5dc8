import { type Decimal, type DecimalString } from './decimal';
import { DIGITS_A_GROUP, firstDecimalsOf } from './digit-groups';

export const MINOR_UNIT_PLACES = { USD: 2, EUR: 2, GBP: 2, CHF: 2, AUD: 2, CAD: 2, SGD: 2, HKD: 2, JPY: 0 } as const;

export type Currency = keyof typeof MINOR_UNIT_PLACES;
export const CURRENCIES = Object.keys(MINOR_UNIT_PLACES) as Currency[];

/** A division such as 1/360 leaves an error in the last of 34 digits, which must not decide a tie. */
const TRUSTED_DIGITS = 28;

/** Whether the digits to be rounded off start 49999. Only then can that error matter. */
function isNearlyHalf(amount: Decimal, places: number): boolean {
  const minorUnit = 10 ** (DIGITS_A_GROUP - places);
  return (firstDecimalsOf(amount) + 1) % minorUnit === minorUnit / 2;
}

/** Rounds once, half away from zero, to the currency's minor unit. */
export function roundMoney(amount: Decimal, currency: Currency): Decimal {
  const places = MINOR_UNIT_PLACES[currency];
  if (amount.decimalPlaces() <= places) return amount;
  const trusted = isNearlyHalf(amount, places) ? amount.toSignificantDigits(TRUSTED_DIGITS) : amount;
  return trusted.toDecimalPlaces(places);
}

export function moneyString(amount: Decimal, currency: Currency): DecimalString {
  return roundMoney(amount, currency).toFixed(MINOR_UNIT_PLACES[currency]);
}
