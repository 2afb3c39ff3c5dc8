import { type Decimal, type DecimalString, type IsoDate, type Tenor } from '@rollbook/conventions';
import { type EntityId, type RemovalCause, type SeriesKey } from '@rollbook/indices';
import { type Protection } from '../definition/benchmark';
import { type HeldVersion } from './tracked-series';

/** One tenor of one version at one day's close. */
export interface ClosingPrice extends SeriesKey, HeldVersion {
  readonly tenor: Tenor;
  readonly date: IsoDate;
  readonly spreadBp: number;
  /** The protection seller's dirty value, per unit of current notional. */
  readonly pv: Decimal;
  /** Units of the benchmark's currency for one of the series'. */
  readonly fx: Decimal;
  /** fx × factor × pv. */
  readonly value: Decimal;
  /** The log positions of the facts behind it, the quote first. */
  readonly sources: readonly number[];
}

export interface Leg {
  readonly closing: ClosingPrice;
  readonly protection: Protection;
  /** The original face, in the series' currency and on the scale of the level. */
  readonly notional: Decimal;
}

export interface CreditEventCost {
  readonly entity: EntityId;
  readonly cause: RemovalCause;
  /** To the protection seller, per unit of face. */
  readonly cost: Decimal;
}

/** What one leg made from one close to the next. */
export interface Earning {
  readonly before: Leg;
  /** The same face at this day's closing price, before any trade. */
  readonly after: Leg;
  /** Per unit of the previous day's current notional. */
  readonly coupon: Decimal;
  readonly creditEvents: readonly CreditEventCost[];
  /** In points of the level. */
  readonly gain: Decimal;
}

export interface Cash {
  /** In points of the level. */
  readonly balance: Decimal;
  readonly fixing: string;
  readonly ratePct: DecimalString;
  readonly spreadPct: DecimalString;
  readonly days: number;
  readonly interest: Decimal;
}

export interface TradingCost {
  readonly family: string;
  readonly tenor: Tenor;
  /** In points of the level. */
  readonly amount: Decimal;
}

/** Why notionals are set on a day. Where one family rolls and the other rebalances, it is a roll day. */
export type RebalanceKind = 'opening' | 'roll' | 'early-roll' | 'monthly' | 'extra' | 'daily';

/** One benchmark day, with all that the next day and an explanation need. */
export interface Day {
  readonly date: IsoDate;
  /** Counts benchmark days, from 1 on the base date. */
  readonly ordinal: number;
  /** Unrounded. */
  readonly level: Decimal;
  readonly earnings: readonly Earning[];
  readonly cash: Cash | undefined;
  readonly costs: readonly TradingCost[];
  readonly rebalance: RebalanceKind | undefined;
  /** Held from this close. */
  readonly legs: readonly Leg[];
  /** The inputs for which an older value stood in. */
  readonly carried: readonly string[];
  /** The log positions of the facts read on this day. */
  readonly sources: readonly number[];
}

/** From the benchmark's side: what the protection seller gains, the buyer loses. */
export const signed = (protection: Protection, sellersGain: Decimal): Decimal =>
  protection === 'sell' ? sellersGain : sellersGain.neg();
