import { type Decimal, type DecimalString } from '@rollbook/conventions';

/**
 * Decimal places that are far finer than a cent, yet coarser than the rounding error of a division in the largest
 * amount.
 */
const TRUSTED_PLACES = 20;
const FACTOR_PLACES = 12;
const PRICE_PLACES = 6;

/**
 * Rounds away the error that divisions leave in a sum. Where the parts nearly cancel, that error could decide a tie in
 * rounding, or hide a zero.
 */
export const trusted = (net: Decimal): Decimal => net.toDecimalPlaces(TRUSTED_PLACES);

/** A factor, rate or unrounded amount as it is shown, with no trailing zeros. */
export const factorString = (value: Decimal): DecimalString => trusted(value).toDecimalPlaces(FACTOR_PLACES).toFixed();

/** A price or a spread as it is shown, with no trailing zeros. */
export const priceString = (value: Decimal): DecimalString => trusted(value).toDecimalPlaces(PRICE_PLACES).toFixed();
