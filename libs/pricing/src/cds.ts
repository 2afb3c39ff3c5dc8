import { type IsoDate } from '@rollbook/conventions';
import { type DiscountCurve } from './discount-curve';

/** A standard credit default swap on the day that it is priced. */
export interface Cds {
  readonly tradeDate: IsoDate;
  /** Never adjusted. */
  readonly maturity: IsoDate;
  readonly couponBp: number;
  /** A fraction of par, such as 0.4. */
  readonly recovery: number;
  /** A curve, or one continuously compounded ACT/365 rate such as 0.03. */
  readonly discount: number | DiscountCurve;
}
