import { type Currency } from '@rollbook/conventions';
import { type DayCount } from './day-counts';

export interface SwapConventions {
  readonly depositDayCount: DayCount;
  readonly fixedDayCount: DayCount;
  /** The months between the fixed leg's payments. */
  readonly fixedMonths: number;
}

/** What the swaps pay against: an overnight rate such as SOFR, as today, or a term rate such as Libor. */
export const FLOATING_RATES = ['overnight', 'ibor'] as const;
export type FloatingRate = (typeof FLOATING_RATES)[number];

const ON_360_DAYS: readonly Currency[] = ['USD', 'EUR', 'CHF'];

const IBOR: Readonly<Record<Currency, SwapConventions>> = {
  USD: { depositDayCount: 'ACT/360', fixedDayCount: '30/360', fixedMonths: 6 },
  EUR: { depositDayCount: 'ACT/360', fixedDayCount: '30/360', fixedMonths: 12 },
  CHF: { depositDayCount: 'ACT/360', fixedDayCount: '30/360', fixedMonths: 12 },
  JPY: { depositDayCount: 'ACT/360', fixedDayCount: 'ACT/365', fixedMonths: 6 },
  GBP: { depositDayCount: 'ACT/365', fixedDayCount: 'ACT/365', fixedMonths: 6 },
  AUD: { depositDayCount: 'ACT/365', fixedDayCount: 'ACT/365', fixedMonths: 6 },
  CAD: { depositDayCount: 'ACT/365', fixedDayCount: 'ACT/365', fixedMonths: 6 },
  SGD: { depositDayCount: 'ACT/365', fixedDayCount: 'ACT/365', fixedMonths: 6 },
  HKD: { depositDayCount: 'ACT/365', fixedDayCount: 'ACT/365', fixedMonths: 3 },
};

export function swapConventions(currency: Currency, floatingRate: FloatingRate = 'overnight'): SwapConventions {
  if (floatingRate === 'ibor') return IBOR[currency];
  const dayCount = ON_360_DAYS.includes(currency) ? 'ACT/360' : 'ACT/365';
  return { depositDayCount: dayCount, fixedDayCount: dayCount, fixedMonths: 12 };
}
