import { type Decimal, type DecimalString, type Tenor } from '@rollbook/conventions';
import { type Series } from '@rollbook/indices';

/** What a trade or an unwind was done at: one of these. */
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
