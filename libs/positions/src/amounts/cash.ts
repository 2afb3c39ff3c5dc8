import { CURRENCIES, type Currency, type DecimalString, moneyString, ZERO } from '@rollbook/conventions';
import { Fraction, withPoint } from './fraction';

/** A rounded amount, as a count of its currency's minor units. */
export type Cash = bigint;

const PLACES = Object.fromEntries(
  CURRENCIES.map((currency) => [currency, moneyString(ZERO, currency).split('.')[1]?.length ?? 0]),
) as Record<Currency, number>;

/** How many places factors and rates are shown to. */
export const PLACES_SHOWN = 12;
export const PRICE_PLACES = 6;

/** Rounds once, half away from zero. */
export const toCash = (amount: Fraction, currency: Currency): Cash => amount.rounded(PLACES[currency]);

export const cashString = (cash: Cash, currency: Currency): DecimalString => withPoint(cash, PLACES[currency]);

export const asMoney = (amount: Fraction, currency: Currency): DecimalString =>
  cashString(toCash(amount, currency), currency);

export const parseCash = (amount: DecimalString, currency: Currency): Cash => toCash(Fraction.of(amount), currency);
