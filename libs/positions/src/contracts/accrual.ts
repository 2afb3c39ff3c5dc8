import {
  addDays,
  type CouponSchedule,
  daysBetween,
  type Decimal,
  type DecimalString,
  fromBp,
  type IsoDate,
} from '@rollbook/conventions';

const DAYS_A_YEAR = 360;

export const ACCRUALS = ['inclusive', 'exclusive'] as const;
/** Whether a trade date and a determination date accrue. The market counts them; Markit's primers do not. */
export type Accrual = (typeof ACCRUALS)[number];

/** What a buyer pays for protection, and when. */
export interface PremiumTerms {
  readonly couponBp: DecimalString;
  readonly accrual: Accrual;
  readonly schedule: CouponSchedule;
}

/** The first day not accrued by a dealing or a credit event on the date. For a trade, that is step-in. */
export function stepIn({ accrual }: { readonly accrual?: Accrual }, date: IsoDate): IsoDate {
  return accrual === 'exclusive' ? date : addDays(date, 1);
}

/** ACT/360 on a unit of notional. It counts `from` and not `to`, and is negative where `to` is the earlier. */
export function couponBetween({ couponBp }: PremiumTerms, from: IsoDate, to: IsoDate): Decimal {
  return fromBp(couponBp).times(daysBetween(from, to)).div(DAYS_A_YEAR);
}

/** "500 bp × 51/360, from 2020-09-21 up to 2020-11-11" */
export function describeAccrual({ couponBp }: PremiumTerms, from: IsoDate, to: IsoDate): string {
  return `${couponBp} bp × ${daysBetween(from, to)}/360, from ${from} up to ${to}`;
}
