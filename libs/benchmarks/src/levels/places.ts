import { type Decimal, type DecimalString, toPlaces } from '@rollbook/conventions';

/** Levels and notionals as views show them. The calculation carries them unrounded. */
export const exactLevel = (level: Decimal): DecimalString => toPlaces(level, 10);

export const publishedForm = (level: Decimal): DecimalString => toPlaces(level, 4);
