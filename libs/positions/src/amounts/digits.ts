import { type Decimal, type DecimalString } from '@rollbook/conventions';

/** Far finer than a cent, and short of the error that a division leaves in the largest amount. */
const TRUSTED_PLACES = 20;
const FACTOR_PLACES = 12;
const PRICE_PLACES = 6;

/** For a net of quotients. Where they nearly cancel, the error of the largest would decide a tie or hide a zero. */
export const trusted = (net: Decimal): Decimal => net.toDecimalPlaces(TRUSTED_PLACES);

/** A factor, rate or unrounded amount as it is shown, with no idle zeros. */
export const factorString = (value: Decimal): DecimalString => trusted(value).toDecimalPlaces(FACTOR_PLACES).toFixed();

/** A price or a spread as it is shown, with no idle zeros. */
export const priceString = (value: Decimal): DecimalString => trusted(value).toDecimalPlaces(PRICE_PLACES).toFixed();
