import { Decimal, type DecimalString, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { type SheetCell } from './cell';
import { CURRENCY_PATTERN, currencyNamed, type Scale, scaleNamed } from './money';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];
export const UNITS = ['bp', 'percent', 'fraction'] as const;
export type Unit = (typeof UNITS)[number];

export interface Figure {
  readonly value: DecimalString;
  /** Where the cell itself says, as in 4.35% or 435bp. */
  readonly unit: Unit | undefined;
  /** Where the cell is a sum of money, as in $500 or 10mm. The value is as written, before the scale. */
  readonly currency?: string;
  readonly scale?: Scale;
}

/**
 * The largest sensible figure in each unit. Where 1,234 read as over a thousand would pass it, the comma is a decimal
 * mark.
 */
export const LARGEST: Readonly<Record<Unit, number>> = { fraction: 999, percent: 999, bp: 20_000 };

/** A whole column of spreads or coupons below this is as likely to be in percent. */
export const LEAST_PLAIN_BP = 20;

const LONGEST_NUMBER = 60;
/** Once one decimal mark is this many cells ahead, the rest of the column is not weighed. */
const DECISIVE_LEAD = 1000;
/** All that a spreadsheet keeps. Further digits in a workbook are noise from binary storage. */
const SPREADSHEET_DIGITS = 15;
const PLAIN = /^-?(?:0|[1-9]\d{0,14})(?:\.\d{1,30})?$/;
const FORMS: Record<DecimalMark, RegExp> = {
  point: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}([, '’])\d{3}(?:\1\d{3})*)(?:\.\d*)?|\.\d+)(?:e[+-]?\d\d?)?$/i,
  comma: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}([. '’])\d{3}(?:\1\d{3})*)(?:,\d*)?|,\d+)(?:e[+-]?\d\d?)?$/i,
};
const PARTS = new RegExp(
  `^([+-]?)(?:(${CURRENCY_PATTERN}) ?)?(.*?[\\d.,)]) ?(?:((?!bp)[kmbt][a-z]{0,7})?? ?(${CURRENCY_PATTERN})?|(%|bps?))$`,
  'i',
);
const THOUSANDS: Record<DecimalMark, RegExp> = { point: /[, '’]/g, comma: /[. '’]/g };
const POWERS: Record<Unit, number> = { fraction: 0, percent: 2, bp: 4 };

const withoutIdleZeros = (digits: string): string =>
  digits.endsWith('0') && digits.includes('.') ? digits.replace(/\.?0+$/, '') : digits;

export function parseFigure(cell: SheetCell, mark: DecimalMark): Figure | undefined {
  if (typeof cell === 'number') {
    return { value: new Decimal(cell).toSignificantDigits(SPREADSHEET_DIGITS).toFixed(), unit: undefined };
  }
  if (mark === 'point' && PLAIN.test(cell)) return { value: withoutIdleZeros(cell), unit: undefined };
  if (cell.length > LONGEST_NUMBER) return undefined;
  const written = cell
    .normalize('NFKC')
    .replace(/[−–]/, '-')
    .replace(/^\((.*)\)(%?)$/, '-$1$2');
  const [, sign = '', before, number = '', word, after, suffix] = PARTS.exec(written) ?? [];
  const digits = sign + number.replace(/^\((.*)\)$/, '-$1');
  const [currency, scale] = [currencyNamed(before ?? after ?? ''), word && scaleNamed(word)];
  if (!FORMS[mark].test(digits) || (word !== undefined && !scale)) return undefined;
  const value = new Decimal(digits.replace(THOUSANDS[mark], '').replace(',', '.')).toFixed();
  const unit = suffix === undefined ? undefined : suffix === '%' ? 'percent' : 'bp';
  return { value, unit, ...(currency && { currency }), ...(scale && { scale }) };
}

/** A figure that is a sum of money, and so no rate, spread or price. */
export const isMoney = ({ currency, scale }: Figure): boolean => (currency ?? scale) !== undefined;

/** 6M is a term, and not six million, wherever nothing says that the cell holds money. */
export function looksLikeNumber(cell: SheetCell): boolean {
  if (typeof cell === 'string' && (!/\d/.test(cell) || /^\d+ ?m$/i.test(cell))) return false;
  return DECIMAL_MARKS.some((mark) => parseFigure(cell, mark) !== undefined);
}

export function convert(value: DecimalString, from: Unit, to: Unit): DecimalString {
  return from === to ? value : new Decimal(value).times(`1e${POWERS[to] - POWERS[from]}`).toFixed();
}

/** The unit that a heading states: "Spread (bp)", "weightPct". */
export function unitStatedBy(heading: string): Unit | undefined {
  const words = heading.replace(/([a-z])([A-Z])/g, '$1 $2');
  if (/(?:^|[^a-z]|spread|coupon)(?:bps?|basis points?)(?![a-z])/i.test(words)) return 'bp';
  if (/%|pct|per ?cent(?!ile)|pourcent|prozent/i.test(words)) return 'percent';
  return /\b(?:fractions?|decimals?)\b/i.test(words) ? 'fraction' : undefined;
}

export interface MarkEvidence {
  /** The mark under which more cells can be read. */
  readonly mark: DecimalMark | undefined;
  /** A cell such as 1,234 that reads differently under each. */
  readonly doubtful: string | undefined;
}

/** The marks under which a cell is a number, less any that makes it absurd where the other does not. */
function marksReading(cell: string, most: number): DecimalMark[] {
  const sizeUnder = (mark: DecimalMark): number => Math.abs(Number(parseFigure(cell, mark)?.value));
  const sizes = { point: sizeUnder('point'), comma: sizeUnder('comma') };
  // Those who write dollars, pounds or yen before a number write a decimal point.
  if (/^[-(]?[$£¥]/.test(cell) && !Number.isNaN(sizes.point)) return ['point'];
  const sensible = DECIMAL_MARKS.filter((mark) => sizes[mark] <= most);
  return sensible.length > 0 ? sensible : DECIMAL_MARKS.filter((mark) => !Number.isNaN(sizes[mark]));
}

/** `most` is the largest figure that makes sense in the column. */
export function weighMarks(cells: Iterable<SheetCell>, most = Infinity): MarkEvidence {
  let leadOfPoint = 0;
  let doubtful: string | undefined;
  for (const cell of cells) {
    if (typeof cell === 'number' || !/[.,]\d|\d[.,]/.test(cell)) continue;
    const [mark, another] = marksReading(cell, most);
    if (another) doubtful ??= cell;
    else if (mark) leadOfPoint += mark === 'point' ? 1 : -1;
    if (Math.abs(leadOfPoint) === DECISIVE_LEAD) break;
  }
  if (leadOfPoint === 0) return { mark: undefined, doubtful };
  return { mark: leadOfPoint > 0 ? 'point' : 'comma', doubtful };
}

export function ambiguousNumbers(heading: string, cell: string): Refusal {
  const [point, comma] = DECIMAL_MARKS.map((mark) => Number(parseFigure(cell, mark)?.value));
  return new Refusal(
    'ambiguous-numbers',
    `The numbers in ${heading} are ambiguous. Give --decimal point if ${echo(cell)} is ${String(point)}, or --decimal comma if it is ${String(comma)}.`,
    { field: 'decimal' },
  );
}
