import { type Decimal, type DecimalString } from '@rollbook/conventions';

/** A fraction as a percentage, unrounded. */
export const percentText = (fraction: Decimal): DecimalString => fraction.times(100).toFixed();
