import { type DecimalString, type IsoDate } from '@rollbook/conventions';
import { defineFact } from '@rollbook/declarations';
import { type ContractTerms } from '../contracts/contract';
import { type Owner } from '../owners/owner';
import { positionId, type PositionKey } from './ids';
import { type Quotation } from './quotation';

export const SIDES = ['buy', 'sell'] as const;
export type Side = (typeof SIDES)[number];

/** What trades and options have in common. Its owner is the one that it was booked with. */
export interface Deal extends Owner {
  readonly trade: string;
  /** Its id at the counterparty or in another system. */
  readonly externalId?: string;
  /** The original face. */
  readonly notional: DecimalString;
  readonly tradeDate: IsoDate;
}

export interface Trade extends Deal, ContractTerms, Quotation {
  readonly protection: Side;
}

export const TradeBooked = defineFact({
  type: 'TradeBooked',
  keyBy: ['trade'],
  describe: ({ trade }: Trade) => `the trade ${trade}`,
});

export interface Unwind extends PositionKey, Quotation {
  /** Its number among the unwinds of the trade and its parts, in the order in which they were entered. */
  readonly number: number;
  readonly date: IsoDate;
  /** The face unwound. */
  readonly notional: DecimalString;
  /** The trade that replaced it, where this is one side of a roll. */
  readonly rolledInto?: string;
}

export const TradeUnwound = defineFact({
  type: 'TradeUnwound',
  groupBy: ['trade'],
  keyBy: ['number'],
  describe: (unwind: Unwind) => `the unwind of ${positionId(unwind)} on ${unwind.date}`,
});
