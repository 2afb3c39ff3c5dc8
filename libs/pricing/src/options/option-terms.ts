import { type IsoDate } from '@rollbook/conventions';

/** A European option on an index. Weights and losses are fractions of the series at launch. */
export interface IndexOption {
  /** A payer is the right to buy protection, and a receiver the right to sell it. */
  readonly kind: 'payer' | 'receiver';
  readonly expiry: IsoDate;
  /** Exactly one of the two strikes. */
  readonly strikePrice?: number;
  readonly strikeBp?: number;
  /** F0, the index's factor when the option was dealt. By default 1. */
  readonly factorAtTrade?: number;
  /** F1, its factor on the day of the valuation. By default the same. */
  readonly factor?: number;
  /** Σ weight × (1 − recovery) over the names auctioned since it was dealt. By default 0. */
  readonly loss?: number;
  /** The names that have left the index since it was dealt, and have had no auction. */
  readonly spunOff?: readonly { readonly weight: number; readonly spreadBp: number }[];
}

/** The two kinds look alike and differ about tenfold, so the kind is always stated. */
export interface OptionVolatility {
  readonly of: 'spread' | 'price';
  /** A fraction a year, such as 0.5. */
  readonly volatility: number;
}
