import { type Currency, type DecimalString, MINOR_UNIT_PLACES } from '@rollbook/conventions';

/** Cents or the like, written as an amount of money. */
export function moneyOfUnits(units: bigint, currency: Currency): DecimalString {
  const places = MINOR_UNIT_PLACES[currency];
  const digits = String(units < 0n ? -units : units).padStart(places + 1, '0');
  const amount = places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
  return units < 0n ? `-${amount}` : amount;
}

/** An amount that is not known is left blank. */
export const moneyCell = (units: bigint | undefined, currency: Currency): DecimalString | null =>
  units === undefined ? null : moneyOfUnits(units, currency);

/** A sum of the amounts that are known. It is unknown only where all are. */
export const plusKnown = (sum: bigint | undefined, units: bigint | undefined): bigint | undefined =>
  units === undefined ? sum : (sum ?? 0n) + units;
