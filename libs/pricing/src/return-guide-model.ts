import { addDays, type IsoDate } from '@rollbook/conventions';
import { yearFraction } from './day-counts';
import { badInput, readBp, readDay, readMaturity, readRate, readRecovery } from './inputs';

export interface ReturnGuideCds {
  readonly date: IsoDate;
  readonly maturity: IsoDate;
  /** In order, from one on or before `date` to the last before maturity. */
  readonly couponDates: readonly IsoDate[];
  readonly couponBp: number;
  /** A fraction of par, such as 0.4. */
  readonly recovery: number;
  /** The five-year swap rate as a fraction, compounded yearly. */
  readonly swapRate: number;
}

/**
 * The protection buyer's dirty value per unit of notional, by the model of Markit's total return
 * index guide: flat curves, ACT/365 accrual, and survival solved from one coupon date to the next.
 * The spread may be below zero, as a roll cost taken off a very tight spread can leave it.
 */
export function returnGuideValue(cds: ReturnGuideCds, spreadBp: number): number {
  const { date, maturity, couponDates } = cds;
  readDay('date', date);
  readMaturity(date, maturity);
  const lastCoupon = couponDates.findLast((couponDate) => couponDate <= date);
  if (lastCoupon === undefined) throw badInput('couponDates', `a list that starts by ${date}`, couponDates[0]);
  const spread = Math.sign(spreadBp) * readBp('spreadBp', Math.abs(spreadBp));
  const loss = 1 - readRecovery(cds.recovery);
  const logGrowth = Math.log1p(readRate('swapRate', cds.swapRate));
  const stepIn = addDays(date, 1);

  let [contingent, annuity, lastDiscount, lastSurvival] = [0, 0, 1, 1];
  let start = stepIn;
  let firstDiscount: number | undefined;
  for (const end of [...couponDates.filter((each) => each > date && each < maturity), maturity]) {
    const years = yearFraction('ACT/365', start, end);
    const discount = Math.exp(-logGrowth * yearFraction('30E/360', stepIn, end));
    const lossPerDefault = (loss * (lastDiscount + discount)) / 2;
    const accrualPerDefault = (years * (lastDiscount + 2 * discount)) / 6;
    // The earlier periods already balance at this spread, so this one must balance by itself.
    const netPerDefault = lossPerDefault - spread * accrualPerDefault;
    const survival = (lastSurvival * netPerDefault) / (netPerDefault + spread * years * discount);
    contingent += lossPerDefault * (lastSurvival - survival);
    annuity += years * discount * survival + accrualPerDefault * (lastSurvival - survival);
    firstDiscount ??= discount;
    start = end;
    lastDiscount = discount;
    lastSurvival = survival;
  }
  const accrued = yearFraction('ACT/365', lastCoupon, stepIn) * (firstDiscount ?? 1);
  return contingent - readBp('couponBp', cds.couponBp) * (accrued + annuity);
}
