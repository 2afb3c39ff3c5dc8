import { type DayNumber, isIsoDate, type IsoDate, Refusal, toDayNumber } from '@rollbook/conventions';

export const BASIS_POINTS = 10_000;

export function badInput(field: string, expected: string, value: unknown): Refusal {
  return new Refusal('invalid-field', `${field} must be ${expected}, not ${String(value)}.`, { field });
}

export function readDay(field: string, date: IsoDate): DayNumber {
  if (!isIsoDate(date)) throw badInput(field, 'a real date written YYYY-MM-DD', date);
  return toDayNumber(date);
}

/** Gives basis points as a fraction: 100 becomes 0.01. */
export function readBp(field: string, basisPoints: number): number {
  if (!Number.isFinite(basisPoints) || basisPoints < 0) throw badInput(field, 'a number of at least 0', basisPoints);
  return basisPoints / BASIS_POINTS;
}

export function readRecovery(recovery: number): number {
  if (recovery >= 0 && recovery < 1) return recovery;
  throw badInput('recovery', 'a fraction from 0 to below 1, such as 0.4', recovery);
}

export function readRate(field: string, rate: number): number {
  if (Math.abs(rate) < 1) return rate;
  throw badInput(field, 'a fraction between -1 and 1, such as 0.03 for 3%', rate);
}

export function readMaturity(tradeDate: IsoDate, maturity: IsoDate): DayNumber {
  const day = readDay('maturity', maturity);
  if (maturity > tradeDate) return day;
  const message = `maturity ${maturity} is not after ${tradeDate}: a contract can be priced only before it matures.`;
  throw new Refusal('matured', message, { field: 'maturity' });
}

export function readFraction(field: string, value: number, most = 1): number {
  if (value >= 0 && value <= most) return value;
  throw badInput(field, `a fraction from 0 to ${most}`, value);
}
