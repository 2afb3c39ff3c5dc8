import { addDays, daysBetween, Decimal, type IsoDate, isIsoDate } from '@rollbook/conventions';
import { decimal, readValue, type Schema, Unreadable } from '@rollbook/declarations';
import { needsOrder, parseDate } from '../cells/dates';
import { SCALES } from '../cells/money';
import { convert, DECIMAL_MARKS, type DecimalMark, isMoney, LARGEST, parseFigure, type Unit } from '../cells/numbers';

const DAYS_FROM_TODAY = new Map([
  ['yesterday', -1],
  ['today', 0],
  ['tomorrow', 1],
]);
const MOST_PLACES_OF_MONEY = 2;
const ANY_NUMBER = decimal();

const distinct = (readings: readonly (string | undefined)[]): string[] =>
  [...new Set(readings)].filter((reading) => reading !== undefined);

function dateReadings(typed: string, today: IsoDate): string[] {
  const days = DAYS_FROM_TODAY.get(typed.toLowerCase());
  if (days !== undefined) return [addDays(today, days)];
  const usual = distinct([parseDate(typed, 'day-first'), parseDate(typed, 'month-first')]);
  const yearFirst = needsOrder(typed) ? parseDate(typed, 'year-first') : undefined;
  // Few people write a short year first, so that reading counts only where it is the nearest to today.
  const distance = (date: IsoDate): number => Math.abs(daysBetween(today, date));
  const isNearest = yearFirst !== undefined && usual.every((date) => distance(yearFirst) < distance(date));
  return isNearest && usual.length > 0 ? [...usual, yearFirst] : usual;
}

/** A field's name ends in its unit. Prices and fixings are in percent too. */
function unitOf(field: string): Unit | undefined {
  if (field.endsWith('Bp')) return 'bp';
  return /(?:Pct|[pP]rice|^value)$/.test(field) ? 'percent' : undefined;
}

function rateUnder(mark: DecimalMark, typed: string, unit: Unit): string | undefined {
  const figure = parseFigure(typed, mark);
  if (!figure || isMoney(figure)) return undefined;
  const value = convert(figure.value, figure.unit ?? unit, unit);
  return Math.abs(Number(value)) <= LARGEST[unit] ? value : undefined;
}

function amountUnder(mark: DecimalMark, typed: string): string | undefined {
  const figure = parseFigure(typed, mark);
  // A currency is left for the field to refuse, as nothing here could check it against that of the series.
  if (!figure || (figure.unit ?? figure.currency) !== undefined) return undefined;
  if (figure.scale) return new Decimal(figure.value).times(SCALES[figure.scale]).toFixed();
  // Money has at most two decimals, so 500,000 is never five hundred.
  const places = typed.split(mark === 'point' ? '.' : ',')[1]?.length ?? 0;
  return places > MOST_PLACES_OF_MONEY ? undefined : figure.value;
}

function numberReadings(field: string, typed: string): string[] {
  if (!(readValue(ANY_NUMBER, typed) instanceof Unreadable)) return [];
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
