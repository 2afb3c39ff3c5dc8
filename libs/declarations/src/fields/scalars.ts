import { Decimal, isIsoDate, listed, nameKey, parseInstant, parseTenor } from '@rollbook/conventions';
import { type FieldType, mustBe, type Picker } from './field-type';

/** Control characters, marks that reverse the reading order, and halves of a surrogate pair. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/u;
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
    read(input) {
      const value = trimmed(input).replace(/\s+/g, ' ');
      const fits = value !== '' && value.length <= maxLength && !UNPRINTABLE.test(value);
      return fits ? value : mustBe(`printable text of 1 to ${maxLength} characters`, input);
    },
  };
}

/** Text of a fixed form. `parse` gives the canonical spelling, or undefined. */
export function formatted(expected: string, parse: (text: string) => string | undefined): FieldType {
  return { schema: { type: 'string' }, read: (input) => parse(trimmed(input)) ?? mustBe(expected, input) };
}

export const day = (): FieldType => ({
  ...formatted('a real date written YYYY-MM-DD', (value) => (isIsoDate(value) ? value : undefined)),
  schema: { type: 'string', format: 'date' },
});

export const instant = (): FieldType => ({
  ...formatted('a time with its offset, such as 2024-03-20T09:30:00Z', parseInstant),
  schema: { type: 'string', format: 'date-time' },
});

export const tenor = (): FieldType => ({
  ...formatted('a term such as 5Y or 6M', parseTenor),
  schema: { type: 'string', format: 'tenor', 'x-picker': 'tenor' },
});

export const sha256Hex = (): FieldType =>
  formatted('64 hexadecimal digits', (value) => (/^[\da-f]{64}$/i.test(value) ? value.toLowerCase() : undefined));

/** Matches whatever the case and spacing. */
export function choice(options: readonly string[]): FieldType {
  const byKey = new Map(options.map((option) => [nameKey(option), option]));
  return {
    ...formatted(listed(options, 'or', options.length), (value) => byKey.get(nameKey(value))),
    schema: { type: 'string', enum: options },
  };
}

export const flag = (): FieldType => ({
  schema: { type: 'boolean' },
  read(input) {
    if (input === true || input === 'true') return true;
    return input === false || input === 'false' ? false : mustBe('true or false', input);
  },
});

export function whole({ min = 0, max = 1e9, picker }: { min?: number; max?: number; picker?: Picker } = {}): FieldType {
  return {
    schema: { type: 'integer', minimum: min, maximum: max, ...(picker && { 'x-picker': picker }) },
    read(input) {
      const value = /^-?\d{1,15}$/.test(trimmed(input)) ? Number(input) : NaN;
      return value >= min && value <= max ? value : mustBe(`a whole number from ${min} to ${max}`, input);
    },
  };
}

interface DecimalRange {
  readonly min?: number;
  readonly above?: number;
  readonly max?: number;
  readonly below?: number;
}

/** A string or a JSON number, read as a DecimalString with no idle zeros, so that equal values are equal text. */
export function decimal(range: DecimalRange = {}): FieldType {
  const { min = -LARGEST_DECIMAL, above = -Infinity, max = LARGEST_DECIMAL, below = Infinity } = range;
  const words = { min: 'at least', above: 'above', max: 'at most', below: 'below' };
  const limits = Object.entries(range).map(([name, limit]) => `${words[name as keyof DecimalRange]} ${limit}`);
  const expected = limits.length > 0 ? `a number that is ${listed(limits)}` : 'a number';
  return {
    schema: { type: 'string', format: 'decimal' },
    read(input) {
      const digits = trimmed(input);
      if (!NUMBER.test(digits)) return mustBe('a number written like 1234.5', input);
      const size = Number(digits);
      if (Math.abs(size) > LARGEST_DECIMAL) return mustBe(`a number of no more than 15 whole digits`, input);
      const fits = size >= min && size > above && size <= max && size < below;
      if (!fits) return mustBe(expected, input);
      return PLAIN_NUMBER.test(digits) ? digits : new Decimal(digits).toFixed();
    },
  };
}
