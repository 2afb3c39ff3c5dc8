import { type Decimal, type DecimalString, type Tenor } from '@rollbook/conventions';
import { type Series } from '@rollbook/indices';

/** The price, spread or upfront at which a trade or an unwind was done. Only one is set. */
export interface DealtAt {
  readonly price?: DecimalString;
  readonly spreadBp?: DecimalString;
  readonly upfrontPct?: DecimalString;
}

/** The terms of a trade that its price, spread or upfront is checked against. */
export interface Priced {
  readonly series: Series | undefined;
  /** A tranche may trade at any price. */
  readonly isTranche: boolean;
  readonly tenor: Tenor;
  readonly couponBp: DecimalString | undefined;
  readonly buysProtection: boolean;
  currentNotional(): Decimal;
}
