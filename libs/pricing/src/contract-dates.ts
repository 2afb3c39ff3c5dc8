import {
  addMonths,
  type CouponPeriod,
  CouponSchedule,
  fromDayNumber,
  type IsoDate,
  makeDate,
  parseTenor,
  type Tenor,
  tenorMonths,
  WEEKDAYS,
  yearOf,
} from '@rollbook/conventions';
import { badInput, readDay, readMaturity } from './inputs';
import { accrualQuarter, cashSettlementDay, couponDay } from './model-days';

export interface ContractDates {
  readonly stepIn: IsoDate;
  readonly cashSettlement: IsoDate;
  readonly accrualStart: IsoDate;
  /** The coupons still to be paid. */
  readonly periods: readonly CouponPeriod[];
}

/** The dates that the standard model gives a contract. It knows weekends, and no holidays. */
export function contractDates(tradeDate: IsoDate, maturity: IsoDate): ContractDates {
  const tradeDay = readDay('tradeDate', tradeDate);
  const accrualStart = fromDayNumber(couponDay(accrualQuarter(tradeDay, readMaturity(tradeDate, maturity))));
  return {
    stepIn: fromDayNumber(tradeDay + 1),
    cashSettlement: fromDayNumber(cashSettlementDay(tradeDay)),
    accrualStart,
    periods: new CouponSchedule(tradeDate, maturity, WEEKDAYS).periods.filter(({ start }) => start >= accrualStart),
  };
}

/** How often the standard maturities move on. */
export type MaturityRoll = 'semi-annual' | 'quarterly';

/** The tenor and three months, counted from the last roll on or before the trade date. */
export function maturityOfTenor(tradeDate: IsoDate, tenor: Tenor, roll: MaturityRoll = 'semi-annual'): IsoDate {
  readDay('tradeDate', tradeDate);
  const term = parseTenor(tenor);
  if (term === undefined || tenorMonths(term) % 3 !== 0) {
    throw badInput('tenor', 'a whole number of quarters, such as 6M or 5Y', tenor);
  }
  let lastRoll = makeDate(yearOf(tradeDate) + 1, 3, 20);
  while (lastRoll > tradeDate) lastRoll = addMonths(lastRoll, roll === 'quarterly' ? -3 : -6);
  return addMonths(lastRoll, tenorMonths(term) + 3);
}

/**
 * Standard single-name maturities rolled every quarter until 20 December 2015, and twice a year since, as the indices
 * do.
 */
export function singleNameMaturity(tradeDate: IsoDate, tenor: Tenor): IsoDate {
  return maturityOfTenor(tradeDate, tenor, tradeDate < '2015-12-20' ? 'quarterly' : 'semi-annual');
}
