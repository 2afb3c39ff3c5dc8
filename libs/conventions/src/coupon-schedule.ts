import { type Calendar } from './calendar';
import { lastWhere } from './collections';
import { addDays, addMonths, type IsoDate, makeDate, yearOf } from './dates';

/** Quarterly coupons fall in March, June, September and December; semi-annual ones in June and December. */
export type CouponMonths = 3 | 6;

export interface CouponPeriod {
  readonly start: IsoDate;
  /** The first day not accrued: the next period's start, or the day after maturity. */
  readonly end: IsoDate;
  readonly payment: IsoDate;
}

/** A contract's coupon periods: from one 20th, moved to the following business day, to the next. */
export class CouponSchedule {
  readonly periods: readonly CouponPeriod[];
  readonly #firstStart: IsoDate;

  /** Begins with a period that starts before `from`, so that the first coupon is always a full one. */
  constructor(
    from: IsoDate,
    readonly maturity: IsoDate,
    calendar: Calendar,
    months: CouponMonths = 3,
  ) {
    const couponDates: IsoDate[] = [];
    for (let day = makeDate(yearOf(from) - 1, 6, 20); day < maturity; day = addMonths(day, months)) {
      couponDates.push(calendar.following(day));
    }
    const starts = couponDates.slice(couponDates.findLastIndex((date) => date < from));
    this.periods = starts.map((start, index) => {
      const next = starts[index + 1];
      return { start, end: next ?? addDays(maturity, 1), payment: next ?? calendar.following(maturity) };
    });
    this.#firstStart = starts[0] ?? from;
  }

  /** The last coupon date on or before the date. Maturity is never one. */
  accrualStart(date: IsoDate): IsoDate {
    return lastWhere(this.periods, (period) => period.start <= date)?.start ?? this.#firstStart;
  }
}
