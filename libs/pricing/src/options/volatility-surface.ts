import { daysBetween, groupBy, type IsoDate } from '@rollbook/conventions';
import { readDay } from '../inputs';
import { interpolate, type Point } from '../interpolate';

/** The points of one surface share a kind of volatility, and a kind of strike. */
export interface VolatilityPoint {
  readonly expiry: IsoDate;
  readonly strike: number;
  readonly volatility: number;
}

/**
 * Linear in the strike within an expiry, linear in total variance between expiries, and flat outside
 * either range. Undefined where every point has expired by `date`.
 */
export function volatilityAt(
  points: readonly VolatilityPoint[],
  date: IsoDate,
  expiry: IsoDate,
  strike: number,
): number | undefined {
  const today = readDay('date', date);
  const unexpired = points.filter((point) => readDay('expiry', point.expiry) > today);
  const variances = Array.from(
    groupBy(unexpired, (point) => daysBetween(date, point.expiry)),
    ([days, ofExpiry]): Point => {
      const smile = ofExpiry.map((point): Point => [point.strike, point.volatility]);
      return [days, days * (interpolate(smile, strike) ?? NaN) ** 2];
    },
  );
  const terms = variances.map(([days]) => days);
  const days = Math.min(Math.max(readDay('expiry', expiry) - today, Math.min(...terms)), Math.max(...terms));
  const variance = interpolate(variances, days);
  return variance === undefined ? undefined : Math.sqrt(variance / days);
}
