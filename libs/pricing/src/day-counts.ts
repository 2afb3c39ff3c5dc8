import { dayOfMonth, daysBetween, type IsoDate, monthOf, yearOf } from '@rollbook/conventions';

export const DAY_COUNTS = ['ACT/360', 'ACT/365', '30/360', '30E/360'] as const;
export type DayCount = (typeof DAY_COUNTS)[number];

export function yearFraction(dayCount: DayCount, from: IsoDate, to: IsoDate): number {
  if (dayCount === 'ACT/360') return daysBetween(from, to) / 360;
  if (dayCount === 'ACT/365') return daysBetween(from, to) / 365;
  const firstDay = Math.min(dayOfMonth(from), 30);
  // The bond basis keeps a 31st at the end, unless the period also starts at a month's end.
  const lastDay = dayCount === '30E/360' || firstDay === 30 ? Math.min(dayOfMonth(to), 30) : dayOfMonth(to);
  return ((yearOf(to) - yearOf(from)) * 360 + (monthOf(to) - monthOf(from)) * 30 + lastDay - firstDay) / 360;
}
