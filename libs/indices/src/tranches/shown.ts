import { type Decimal, type DecimalString } from '@rollbook/conventions';

/** Points and factors are quotients that need not end, so they are shown to ten places. */
export const shown = (value: Decimal): DecimalString => value.toDecimalPlaces(10).toFixed();
export const shownPct = (fraction: Decimal): DecimalString => shown(fraction.times(100));
