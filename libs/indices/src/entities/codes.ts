import { type FieldType, formatted, mustBe } from '@rollbook/declarations';
import { IsISIN, isISIN } from 'class-validator';

/** Digits count as themselves, and A to Z as 10 to 35. */
const valuesOf = (code: string): number[] => Array.from(code, (character) => parseInt(character, 36));

/** Luhn's check digit, as in a CUSIP: double the last value and every second before it, and sum the digits. */
function checkDigit(values: readonly number[]): number {
  const digits = values
    .toReversed()
    .map((value, index) => (index % 2 === 0 ? 2 * value : value))
    .join('');
  const sum = valuesOf(digits).reduce((total, digit) => total + digit, 0);
  return (10 - (sum % 10)) % 10;
}

/** Six characters for an entity, or nine for a pair of entity and obligation. Unlike a CUSIP it may hold I and O. */
export function isRedCode(code: string): boolean {
  if (!/^[0-9A-Z]{6}(?:[0-9A-Z]{2}\d)?$/.test(code)) return false;
  return code.length === 6 || checkDigit(valuesOf(code.slice(0, 8))) === Number(code[8]);
}

export const looksLikeIsin = (code: string): boolean => /^[A-Z]{2}[0-9A-Z]{9}\d$/.test(code);

export const isIsin = (code: string): boolean => isISIN(code);

/** The part of a RED code that names the entity. */
export const entityCodeOf = (redCode: string): string => redCode.slice(0, 6);

const checked = (expected: string, passes: (code: string) => boolean): FieldType =>
  formatted(expected, (code) => (passes(code.toUpperCase()) ? code.toUpperCase() : undefined));

export const redCodeField = (): FieldType =>
  checked('a RED code of six characters, or of nine that end in the right check digit', isRedCode);

export const indexRedCodeField = (): FieldType =>
  checked(
    'a RED code of nine characters that ends in the right check digit',
    (code) => code.length === 9 && isRedCode(code),
  );

export const isinField = (): FieldType => ({
  schema: { type: 'string' },
  convert: (input) => (typeof input === 'string' ? input.trim().toUpperCase() : null),
  constraints: mustBe('an ISIN of twelve characters with the right check digit', IsISIN),
});
