import { type IsoDate, makeDate, monthOf, yearOf } from './dates';

/** A term in whole years or months, such as 5Y or 3M. */
export type Tenor = string;

/** Accepts any case and spacing: "5y", "5 Yr". */
export function parseTenor(text: string): Tenor | undefined {
  const [, count, unit] = /^0?([1-9]\d?) ?(?:(y)(?:r|rs|ears?)?|m(?:o|onths?)?)$/i.exec(text.trim()) ?? [];
  return count && `${count}${unit ? 'Y' : 'M'}`;
}

export function tenorMonths(tenor: Tenor): number {
  return Number(tenor.slice(0, -1)) * (tenor.endsWith('Y') ? 12 : 1);
}

/** 20 June for a roll in January to June, else 20 December; the tenor counts from there. */
export function maturityAnchor(rollDate: IsoDate): IsoDate {
  return makeDate(yearOf(rollDate), monthOf(rollDate) <= 6 ? 6 : 12, 20);
}
