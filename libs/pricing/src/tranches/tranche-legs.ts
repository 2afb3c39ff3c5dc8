import { toDayNumber } from '@rollbook/conventions';
import { type Cds } from '../cds';
import { discountBetween } from '../discount-curve';
import { accrualQuarter, cashSettlementDay, couponDay, weekdayFrom } from '../model-days';

/** What a tranche is worth at cash settlement. */
export interface TrancheLegs {
  readonly protection: number;
  /** The clean value of a premium of 1 a year. */
  readonly rpv01: number;
}

/** A coupon period. Its defaults all fall in the middle of the part still to run. */
export interface TranchePeriod {
  /** From the valuation to its last day, ACT/365. */
  readonly years: number;
  /**
   * What the legs gain from a unit of loss in this period, a unit of notional that survives it, and a unit of notional
   * lost in it.
   */
  readonly onLoss: number;
  readonly onSurvival: number;
  readonly onDefault: number;
}

export interface TrancheSchedule {
  readonly periods: readonly TranchePeriod[];
  /** The year fraction accrued at step-in. */
  readonly accrued: number;
}

export function trancheSchedule({ tradeDate, maturity, discount }: Cds): TrancheSchedule {
  const [today, maturityDay] = [toDayNumber(tradeDate), toDayNumber(maturity)];
  const settlement = cashSettlementDay(today);
  const first = accrualQuarter(today, maturityDay);
  const periods: TranchePeriod[] = [];
  for (let quarter = first, from = today; from < maturityDay; quarter++) {
    const [start, next] = [couponDay(quarter), couponDay(quarter + 1)];
    const [lastDay, payment] = next >= maturityDay ? [maturityDay, weekdayFrom(maturityDay)] : [next - 1, next];
    const middle = (from + lastDay) / 2;
    const onLoss = discountBetween(discount, settlement, middle);
    periods.push({
      years: (lastDay - today) / 365,
      onLoss,
      onSurvival: ((lastDay + 1 - start) / 360) * discountBetween(discount, settlement, payment),
      onDefault: ((middle - start + 1.5) / 360) * onLoss,
    });
    from = lastDay;
  }
  return { periods, accrued: (today + 1 - couponDay(first)) / 360 };
}

/** What a base tranche is expected to have lost, and to have left, at the end of a period. */
export interface Expected {
  readonly loss: number;
  readonly left: number;
}

/** The legs of the base tranche from 0 to `size`, as amounts of the pool at launch. */
export function baseLegs({ accrued, periods }: TrancheSchedule, size: number, ends: readonly Expected[]): TrancheLegs {
  let [protection, annuity] = [0, 0];
  let before: Expected = { loss: 0, left: size };
  periods.forEach(({ onLoss, onSurvival, onDefault }, index) => {
    const end = ends[index] as Expected;
    protection += onLoss * (end.loss - before.loss);
    annuity += onSurvival * end.left + onDefault * (before.left - end.left);
    before = end;
  });
  return { protection, rpv01: annuity - size * accrued };
}
