import { type Decimal } from './decimal';

/** decimal.js keeps a number as groups of seven digits, cut at the decimal point, and lets them be read. */
export const DIGITS_A_GROUP = 7;

/** The place of a number's first group. The units are in place 0, and the first seven decimals in place −1. */
export const firstPlaceOf = (value: Decimal): number => Math.floor(value.e / DIGITS_A_GROUP);

/** The first seven decimals as a whole number: 5,000,000 for 1.5 or −1.5. */
export const firstDecimalsOf = (value: Decimal): number => value.d[firstPlaceOf(value) + 1] ?? 0;
