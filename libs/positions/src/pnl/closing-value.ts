import { type CouponPeriod, getOrCreate, type IsoDate, minorUnitsAt, type Scaled, scaled } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { couponBetween, stepIn } from '../contracts/accrual';
import { type Contract } from '../contracts/contract';
import { factorOn } from '../contracts/underlying';
import { isOption, type Markable, signedFaceOn } from '../marks/markable';
import { Marks, type UnitValue } from '../marks/marks';
import { faceOf, forSide, type Position } from '../positions/position';

/** What a position or an option is worth at a close, in minor units. */
export interface ClosingValue {
  /** Undefined where it is open and has no mark. */
  readonly clean: bigint | undefined;
  /** The accrued, plus any coupon that has been earned and whose flow is dated later. */
  readonly accrued: bigint;
  /** Undefined where it is not open. */
  readonly unit?: UnitValue;
}

export const NO_VALUE: ClosingValue = { clean: 0n, accrued: 0n };

interface EarnedCoupon extends CouponPeriod {
  /** For the buyer of a unit of face. */
  readonly rate: Scaled;
}

/** A coupon is earned on the eve of its date, and the last one on the day of maturity. It counts at that day's factor. */
function couponsEarned(contract: Contract, date: IsoDate): EarnedCoupon[] {
  const through = stepIn(contract, date);
  return contract.schedule.periods
    .filter(({ end, payment }) => payment > date && (end <= through || date >= contract.maturity))
    .map((period) => {
      const rate = factorOn(contract, date).times(couponBetween(contract, period.start, period.end));
      return { ...period, rate: scaled(rate.neg()) };
    });
}

/** Values positions and options at the close of one day. */
export class Close {
  readonly #marks: Marks;
  readonly #earned = new Map<Contract, EarnedCoupon[]>();

  constructor(
    facts: Facts,
    readonly date: IsoDate,
  ) {
    this.#marks = new Marks(facts, date);
  }

  value(item: Markable): ClosingValue {
    if (this.date < item.opensOn) return NO_VALUE;
    const earned = isOption(item) ? 0n : this.#earnedBy(item);
    const face = signedFaceOn(item, this.date);
    if (face.isZero()) return earned === 0n ? NO_VALUE : { clean: 0n, accrued: earned };
    const [unit, signed, { currency }] = [this.#marks.of(item), scaled(face), item.contract.series];
    const clean = unit.clean && minorUnitsAt(signed, unit.clean, currency);
    return { clean, accrued: minorUnitsAt(signed, unit.accrued, currency) + earned, unit };
  }

  /**
   * The coupon earned and not yet paid. A deal on the eve of a coupon date does not change who gets that coupon, so a
   * closed trade may still be owed it.
   */
  #earnedBy({ contract, lots, protection }: Position): bigint {
    let units = 0n;
    for (const { end, rate } of getOrCreate(this.#earned, contract, () => couponsEarned(contract, this.date))) {
      const face = faceOf(
        lots.filter((lot) => lot.stepIn < end),
        this.date,
      );
      units += minorUnitsAt(scaled(forSide(protection, face)), rate, contract.series.currency);
    }
    return units;
  }
}
