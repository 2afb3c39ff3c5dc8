import { type DayNumber } from '@rollbook/conventions';
import { type Cds } from './cds';
import { type DiscountCurve } from './discount-curve';
import { badInput, readDay, readMaturity, readRate, readRecovery } from './inputs';
import { accrualQuarter, cashSettlementDay, couponDay, weekdayFrom } from './model-days';
import { type Rising, solve } from './solve';

/** A hazard rate that is already known, and the day through which it holds. */
export interface HazardNode {
  readonly day: DayNumber;
  readonly rate: number;
}

/** A stretch of time over which the interest rate and the hazard rate are both flat. */
class Piece {
  days = 0;
  /** The fall in the logarithm of the discount factor from its start to its end. */
  interest = NaN;
  /** The days of premium owed for a default at its start, with the model's half day. */
  daysAccrued = NaN;
  /** Where it ends a period: that period's year fraction, discounted from its payment to here. */
  coupon = NaN;
  /** The hazard rate of this piece if it is already known, or a negative number if it is the rate being solved for. */
  knownHazard = NaN;
}

/** The cap on a hazard rate. At this rate a name is almost certain to default within the hour. */
const HIGHEST_HAZARD = 100_000;
const SERIES_LIMIT = 0.06;

/** (exp(−x) − 1 + x)/x². Each integral over a piece follows from it, so the usual case calls no exp. */
function secondRemainder(x: number): number {
  if (x > SERIES_LIMIT || x < -SERIES_LIMIT) return (Math.expm1(-x) + x) / (x * x);
  const tail = 1 / 720 - x * (1 / 5040 - x * (1 / 40_320 - x * (1 / 362_880)));
  return 1 / 2 - x * (1 / 6 - x * (1 / 24 - x * (1 / 120 - x * tail)));
}

/** exp(−x) */
const decay = (x: number): number => 1 - x * (1 - x * secondRemainder(x));

/**
 * The protection and premium legs of one contract at a time, as the ISDA standard model values them
 * at cash settlement. A day means the end of that day. One object is reused, so that pricing allocates nothing.
 */
export class Legs implements Rising {
  accruedDays = 0;
  /** At the hazard rate last tried. */
  protection = NaN;
  /** At the hazard rate last tried: the clean value of a premium of 1 a year. */
  rpv01 = NaN;

  readonly #pieces: Piece[] = [];
  #count = 0;
  #curve: DiscountCurve | undefined;
  #dailyRate = NaN;
  #loss = NaN;
  #toSettlement = NaN;
  #premium = NaN;
  #upfront = NaN;

  /** Cuts the contract's life at every period end and every node. */
  layOut({ tradeDate, maturity, recovery, discount }: Omit<Cds, 'couponBp'>, known: readonly HazardNode[]): this {
    const tradeDay = readDay('tradeDate', tradeDate);
    const maturityDay = readMaturity(tradeDate, maturity);
    this.#loss = 1 - readRecovery(recovery);
    this.#curve = typeof discount === 'number' ? undefined : discount;
    if (typeof discount === 'number') this.#dailyRate = readRate('rate', discount) / 365;
    else if (discount.date > tradeDate)
      throw badInput('tradeDate', `on or after the curve's ${discount.date}`, tradeDate);
    this.#toSettlement = 1 / decay(this.#interest(tradeDay, cashSettlementDay(tradeDay)));

    let quarter = accrualQuarter(tradeDay, maturityDay);
    this.accruedDays = tradeDay + 1 - couponDay(quarter);
    const curve = this.#curve;
    const overnight = decay(this.#dailyRate);
    let start = couponDay(quarter);
    let nextCoupon = couponDay(++quarter);
    let count = 0;
    for (let from = tradeDay, node = 0; from < maturityDay;) {
      const isLast = nextCoupon >= maturityDay;
      const lastDay = isLast ? maturityDay : nextCoupon - 1;
      const hazard = node < known.length ? known[node] : undefined;
      let to = curve ? Math.min(lastDay, curve.nodeAfter(from)) : lastDay;
      if (hazard && hazard.day <= to) {
        to = hazard.day;
        node++;
      }

      const piece = (this.#pieces[count++] ??= new Piece());
      piece.days = to - from;
      piece.interest = this.#interest(from, to);
      piece.daysAccrued = from - (start - 1) + 0.5;
      piece.knownHazard = hazard ? hazard.rate : -1;
      piece.coupon = 0;
      if (to === lastDay) {
        const payment = isLast ? weekdayFrom(maturityDay) : nextCoupon;
        const toPayment = curve || isLast ? decay(this.#interest(to, payment)) : overnight;
        piece.coupon = (lastDay + 1 - start) * (1 / 360) * toPayment;
        start = nextCoupon;
        nextCoupon = couponDay(++quarter);
      }
      from = to;
    }
    this.#count = count;
    return this;
  }

  valueAt(hazard: number): this {
    let defaults = 0;
    let coupons = 0;
    let daysOnDefault = 0;
    /** The discount factor times the chance of survival. */
    let weight = 1;
    for (let index = 0; index < this.#count; index++) {
      const { days, interest, daysAccrued, coupon, knownHazard } = this.#pieces[index] as Piece;
      const risk = (knownHazard < 0 ? hazard : knownHazard) * days * (1 / 365);
      const x = risk + interest;
      const remainder = secondRemainder(x);
      const meanDecay = 1 - x * remainder;
      defaults += risk * weight * meanDecay;
      daysOnDefault += risk * weight * (daysAccrued * meanDecay + days * (meanDecay - remainder));
      weight *= 1 - x * meanDecay;
      coupons += coupon * weight;
    }
    this.protection = this.#loss * defaults * this.#toSettlement;
    this.rpv01 = (coupons + daysOnDefault / 360) * this.#toSettlement - this.accruedDays / 360;
    return this;
  }

  /** The hazard rate at which protection is worth the premium plus the upfront. The legs are left at it. */
  hazardFor(premium: number, upfront: number): number | undefined {
    this.#premium = premium;
    this.#upfront = upfront;
    const spread = premium + upfront / (this.#count / 4);
    // Premium is paid some 45 days after the risk that it covers, and counts ACT/360.
    const { interest, days } = this.#pieces[0] as Piece;
    const guess = (spread / this.#loss) * (365 / 360) * (1 - (45 * interest) / days);
    return solve(this, guess, 0, HIGHEST_HAZARD);
  }

  /** A rough slope of the gap. It takes protection as proportional to the hazard rate, and the annuity as fixed. */
  slopeAt(hazard: number): number {
    return hazard > 0 ? this.protection / hazard : this.#loss * this.rpv01;
  }

  gapAt(hazard: number): number {
    this.valueAt(hazard);
    return this.protection - this.#premium * this.rpv01 - this.#upfront;
  }

  #interest(from: DayNumber, to: DayNumber): number {
    return this.#curve ? this.#curve.logFactor(from) - this.#curve.logFactor(to) : this.#dailyRate * (to - from);
  }
}
