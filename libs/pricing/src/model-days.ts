import {
  type DayNumber,
  dayNumberOf,
  FIRST_DATE,
  FRIDAY,
  LAST_DATE,
  weekdayOfDayNumber,
  yearOf,
} from '@rollbook/conventions';

const DAYS_A_QUARTER = 365.2425 / 4;
const FIRST_YEAR = yearOf(FIRST_DATE) - 1;

/** Inside the model, every day from Monday to Friday is a business day. */
export function weekdayFrom(day: DayNumber): DayNumber {
  const weekday = weekdayOfDayNumber(day);
  return weekday > FRIDAY ? day + 8 - weekday : day;
}

export function cashSettlementDay(tradeDay: DayNumber): DayNumber {
  return weekdayFrom(weekdayFrom(weekdayFrom(tradeDay + 1) + 1) + 1);
}

const COUPON_DAYS = Int32Array.from({ length: (yearOf(LAST_DATE) + 2 - FIRST_YEAR) * 4 }, (_, quarter) =>
  weekdayFrom(dayNumberOf(FIRST_YEAR + Math.floor(quarter / 4), (quarter % 4) * 3 + 3, 20)),
);

/** The 20th of a quarter's last month, or the Monday after. Quarters are counted from the start of the table. */
export const couponDay = (quarter: number): DayNumber => COUPON_DAYS[quarter] as DayNumber;

/** The quarter of the last coupon date on or before step-in. Maturity is not a coupon date. */
export function accrualQuarter(tradeDay: DayNumber, maturityDay: DayNumber): number {
  const latest = Math.min(tradeDay + 1, maturityDay - 1);
  let quarter = Math.floor((latest - couponDay(0)) / DAYS_A_QUARTER) + 1;
  while (couponDay(quarter) > latest) quarter--;
  return quarter;
}
