import { type DecimalString, type IsoDate, type Tenor } from '@rollbook/conventions';
import { defineFact } from '@rollbook/declarations';
import { type SeriesKey } from '@rollbook/indices';
import { type Deal, type Side } from '../trades/trade-facts';

export const OPTION_KINDS = ['payer', 'receiver'] as const;

export interface OptionTerms extends Deal, SeriesKey {
  readonly tenor: Tenor;
  /** A payer is the right to buy protection, and a receiver the right to sell it. */
  readonly kind: (typeof OPTION_KINDS)[number];
  /** Whether the book bought or sold the option. */
  readonly side: Side;
  readonly expiry: IsoDate;
  /** Exactly one of the two strikes. */
  readonly strikePrice?: DecimalString;
  readonly strikeBp?: DecimalString;
  /** Only an option that is carried in may lack a premium. */
  readonly premiumBp?: DecimalString;
}

export const OptionBooked = defineFact({
  type: 'OptionBooked',
  keyBy: ['trade'],
  describe: ({ trade }: OptionTerms) => `the option ${trade}`,
});

export interface CloseOut {
  readonly trade: string;
  /** Counts the option's close-outs as they were entered. */
  readonly number: number;
  readonly date: IsoDate;
  readonly notional: DecimalString;
  readonly premiumBp: DecimalString;
}

export const OptionClosedOut = defineFact({
  type: 'OptionClosedOut',
  groupBy: ['trade'],
  keyBy: ['number'],
  describe: ({ trade, date }: CloseOut) => `the close-out of ${trade} on ${date}`,
});

export interface Exercise {
  readonly trade: string;
  readonly date: IsoDate;
  /** The face exercised. Left out for all that is open. */
  readonly notional?: DecimalString;
}

export const OptionExercised = defineFact({
  type: 'OptionExercised',
  keyBy: ['trade'],
  describe: ({ trade }: Exercise) => `the exercise of ${trade}`,
});
