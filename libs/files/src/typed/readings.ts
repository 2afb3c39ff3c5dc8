import { addDays, Decimal, type IsoDate, isIsoDate } from '@rollbook/conventions';
import { decimal, readValue, type Schema, Unreadable } from '@rollbook/declarations';
import { DATE_ORDERS, parseDate } from '../cells/dates';
import { convert, DECIMAL_MARKS, type DecimalMark, LARGEST, parseFigure, type Unit } from '../cells/numbers';

const DAYS_FROM_TODAY = new Map([
  ['yesterday', -1],
  ['today', 0],
  ['tomorrow', 1],
]);
const MULTIPLES = new Map([
  ['k', 1e3],
  ['m', 1e6],
  ['mm', 1e6],
  ['bn', 1e9],
]);
const MOST_PLACES_OF_MONEY = 2;
const ANY_NUMBER = decimal();

const distinct = (readings: readonly (string | undefined)[]): string[] =>
  [...new Set(readings)].filter((reading) => reading !== undefined);

function dateReadings(typed: string, today: IsoDate): string[] {
  const days = DAYS_FROM_TODAY.get(typed.toLowerCase());
  return days === undefined ? distinct(DATE_ORDERS.map((order) => parseDate(typed, order))) : [addDays(today, days)];
}

/** A field's name ends in its unit. Prices and fixings are in percent too. */
function unitOf(field: string): Unit | undefined {
  if (field.endsWith('Bp')) return 'bp';
  return /(?:Pct|[pP]rice|^value)$/.test(field) ? 'percent' : undefined;
}

function rateUnder(mark: DecimalMark, typed: string, unit: Unit): string | undefined {
  const figure = parseFigure(typed, mark);
  const value = figure && convert(figure.value, figure.unit ?? unit, unit);
  return Math.abs(Number(value)) <= LARGEST[unit] ? value : undefined;
}

function amountUnder(mark: DecimalMark, typed: string): string | undefined {
  const [, digits = '', suffix = ''] = /^(.*?) ?([a-z]*)$/.exec(typed.toLowerCase()) ?? [];
  const multiple = suffix === '' ? 1 : MULTIPLES.get(suffix);
  const figure = parseFigure(digits, mark);
  if (!figure || figure.unit !== undefined || multiple === undefined) return undefined;
  // Money has at most two decimals, so 500,000 is never five hundred.
  const places = digits.split(mark === 'point' ? '.' : ',')[1]?.length ?? 0;
  return multiple === 1 && places > MOST_PLACES_OF_MONEY
    ? undefined
    : new Decimal(figure.value).times(multiple).toFixed();
}

function numberReadings(field: string, typed: string): string[] {
  // Nothing here could check a currency against that of the series.
  if (!(readValue(ANY_NUMBER, typed) instanceof Unreadable) || /\p{Sc}/u.test(typed)) return [];
  const unit = unitOf(field);
  return distinct(DECIMAL_MARKS.map((mark) => (unit ? rateUnder(mark, typed, unit) : amountUnder(mark, typed))));
}

function numberAfter(prefix: RegExp, typed: string): string[] {
  const digits = typed.replace(prefix, '');
  return digits !== typed && /^\d+$/.test(digits) ? [digits] : [];
}

/** What a typed value could mean. None where it is already as the field wants it, or makes no sense. */
export function readingsOf(field: string, schema: Schema, typed: string, today: IsoDate): string[] {
  if (isIsoDate(typed)) return [];
  if (schema.format === 'date') return dateReadings(typed, today);
  if (field === 'knownAt') return /^\d+$|:/.test(typed) ? [] : dateReadings(typed, today);
  if (schema.format === 'decimal') return numberReadings(field, typed);
  if (field === 'series') return numberAfter(/^s(?:er(?:ies)?)?[ .]?/i, typed);
  return field === 'version' ? numberAfter(/^v(?:ersion)?[ .]?/i, typed) : [];
}
