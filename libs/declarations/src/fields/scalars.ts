import { Decimal, FIRST_DATE, LAST_DATE, listed, nameKey, parseInstant, parseTenor } from '@rollbook/conventions';
import {
  IsBoolean,
  IsHash,
  IsIn,
  IsInt,
  IsISO8601,
  IsNumberString,
  IsString,
  Length,
  Matches,
  Max,
  Min,
} from 'class-validator';
import { mustBe, Passes } from './constraints';
import { type FieldType, type Picker } from './field-type';

/** No control character, no mark that reverses the reading order, and no half of a surrogate pair. */
const PRINTABLE = /^[^\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]*$/u;
const NUMBER = /^[+-]?(?:\d{1,30}(?:\.\d{0,30})?|\.\d{1,30})(?:e[+-]?\d{1,2})?$/i;
/** Already as decimal.js would write it. */
const PLAIN_NUMBER = /^[1-9]\d*(?:\.\d*[1-9])?$/;
const LARGEST_DECIMAL = 1e15;

const trimmed = (input: unknown): string =>
  typeof input === 'string' || typeof input === 'number' ? String(input).trim() : '';

/** One line of text, with runs of white space closed up. */
export function text({ picker, maxLength = 200 }: { picker?: Picker; maxLength?: number } = {}): FieldType {
  return {
    schema: { type: 'string', maxLength, ...(picker && { 'x-picker': picker }) },
    convert: (input) => trimmed(input).replace(/\s+/g, ' '),
    constraints: mustBe(
      `printable text of 1 to ${maxLength} characters`,
      (options) => Length(1, maxLength, options),
      (options) => Matches(PRINTABLE, options),
    ),
  };
}

/** Text of a form that is the market's own. `parse` gives the canonical spelling, or undefined. */
export function formatted(expected: string, parse: (text: string) => string | undefined): FieldType {
  return {
    schema: { type: 'string' },
    convert: (input) => parse(trimmed(input)) ?? null,
    constraints: mustBe(expected, IsString),
  };
}

export const day = (): FieldType => ({
  schema: { type: 'string', format: 'date' },
  convert: trimmed,
  constraints: mustBe(
    'a real date written YYYY-MM-DD',
    (options) => Matches(/^\d{4}-\d\d-\d\d$/, options),
    Passes('isInCalendar', (value) => String(value) >= FIRST_DATE && String(value) <= LAST_DATE),
    (options) => IsISO8601({ strict: true }, options),
  ),
});

export const instant = (): FieldType => ({
  ...formatted('a time with its offset, such as 2024-03-20T09:30:00Z', parseInstant),
  schema: { type: 'string', format: 'date-time' },
});

export const tenor = (): FieldType => ({
  ...formatted('a term such as 5Y or 6M', parseTenor),
  schema: { type: 'string', format: 'tenor', 'x-picker': 'tenor' },
});

export const sha256Hex = (): FieldType => ({
  schema: { type: 'string' },
  convert: (input) => trimmed(input).toLowerCase(),
  constraints: mustBe('64 hexadecimal digits', (options) => IsHash('sha256', options)),
});

/** Matches whatever the case and spacing. */
export function choice(choices: readonly string[]): FieldType {
  const byKey = new Map(choices.map((each) => [nameKey(each), each]));
  return {
    schema: { type: 'string', enum: choices },
    convert: (input) => byKey.get(nameKey(trimmed(input))) ?? null,
    constraints: mustBe(listed(choices, 'or', choices.length), (options) => IsIn(choices, options)),
  };
}

export const flag = (expected = 'true or false'): FieldType => ({
  schema: { type: 'boolean' },
  convert: (input) => (input === 'true' || input === 'false' ? input === 'true' : input),
  constraints: mustBe(expected, IsBoolean),
});

export function whole({ min = 0, max = 1e9, picker }: { min?: number; max?: number; picker?: Picker } = {}): FieldType {
  return {
    schema: { type: 'integer', minimum: min, maximum: max, ...(picker && { 'x-picker': picker }) },
    convert: (input) => (/^-?\d{1,15}$/.test(trimmed(input)) ? Number(input) : null),
    constraints: mustBe(
      `a whole number from ${min} to ${max}`,
      IsInt,
      (options) => Min(min, options),
      (options) => Max(max, options),
    ),
  };
}

interface DecimalRange {
  readonly min?: number;
  readonly above?: number;
  readonly max?: number;
  readonly below?: number;
}

/**
 * A string or a JSON number, read as a DecimalString with no idle zeros, so that equal values are equal text.
 * Its range has custom constraints, because class-validator's Min and Max take only JavaScript numbers.
 */
export function decimal(range: DecimalRange = {}): FieldType {
  const { min = -Infinity, above = -Infinity, max = Infinity, below = Infinity } = range;
  const words = { min: 'at least', above: 'above', max: 'at most', below: 'below' };
  const limits = Object.entries(range).map(([name, limit]) => `${words[name as keyof DecimalRange]} ${limit}`);
  const isInRange = (size: number): boolean => size >= min && size > above && size <= max && size < below;
  return {
    schema: { type: 'string', format: 'decimal' },
    convert(input) {
      const digits = trimmed(input);
      if (!NUMBER.test(digits)) return null;
      return PLAIN_NUMBER.test(digits) ? digits : new Decimal(digits).toFixed();
    },
    constraints: [
      ...mustBe('a number written like 1234.5', (options) => IsNumberString({}, options)),
      ...mustBe(
        'a number of no more than 15 whole digits',
        Passes('hasFewDigits', (value) => Math.abs(Number(value)) <= LARGEST_DECIMAL),
      ),
      ...mustBe(
        `a number that is ${listed(limits)}`,
        Passes('isInRange', (value) => isInRange(Number(value))),
      ),
    ],
  };
}
