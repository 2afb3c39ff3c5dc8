import { Decimal, type IsoDate, sumOf, ZERO } from '@rollbook/conventions';
import { type Fact, type Facts } from '@rollbook/declarations';
import { shownFrom } from '../contracts/carried-in';
import { type Contract, contractTraded } from '../contracts/contract';
import { type Owners, ownersOf } from '../owners/owner';
import { type Quotation } from '../trades/quotation';
import { type Side } from '../trades/trade-facts';
import {
  type CloseOut,
  type Exercise,
  OptionBooked,
  OptionClosedOut,
  OptionExercised,
  type OptionTerms,
} from './option-facts';

export interface Option {
  readonly terms: OptionTerms;
  readonly owners: Owners;
  /** Its trade date, or the opening date of its series if it is carried in. */
  readonly opensOn: IsoDate;
  /** The log position of its booking. */
  readonly logPosition: number;
  /** The index as it stood on the trade date. */
  readonly contract: Contract;
  readonly closeOuts: readonly Fact<CloseOut>[];
  readonly exercise: Fact<Exercise> | undefined;
}

export function findOption(facts: Facts, trade: string): Option | undefined {
  const booked = facts.find(OptionBooked, { trade });
  if (!booked) return undefined;
  const { data: terms, logPosition } = booked;
  const contract = contractTraded(facts, terms, terms.tradeDate);
  return {
    terms,
    owners: ownersOf(facts, terms),
    opensOn: shownFrom(contract.series, terms.tradeDate),
    logPosition,
    contract,
    closeOuts: facts.within(OptionClosedOut, { trade }),
    exercise: facts.find(OptionExercised, { trade }),
  };
}

/** The face not closed out by the end of a day. */
export function openFaceOf({ terms, closeOuts }: Pick<Option, 'terms' | 'closeOuts'>, date: IsoDate): Decimal {
  const closed = closeOuts.filter(({ data }) => data.date <= date).map(({ data }) => new Decimal(data.notional));
  return new Decimal(terms.notional).minus(sumOf(closed));
}

/** The face exercised, or zero if there is no exercise. Any other open face lapses. */
export function exercisedFaceOf(option: Option): Decimal {
  if (!option.exercise) return ZERO;
  const { date, notional } = option.exercise.data;
  return notional === undefined ? openFaceOf(option, date) : new Decimal(notional);
}

/** The business day after expiry. */
export const lastExerciseDay = ({ terms, contract }: Pick<Option, 'terms' | 'contract'>): IsoDate =>
  contract.series.calendar.after(terms.expiry);

export function optionStatusOn(option: Option, date: IsoDate): 'open' | 'closed-out' | 'exercised' | 'lapsed' {
  if (option.exercise && option.exercise.data.date <= date) return 'exercised';
  if (openFaceOf(option, date).isZero()) return 'closed-out';
  return date > lastExerciseDay(option) ? 'lapsed' : 'open';
}

/** The book ends up buying protection where it bought a payer or sold a receiver. */
export const protectionOnExercise = ({ kind, side }: OptionTerms): Side =>
  (kind === 'payer') === (side === 'buy') ? 'buy' : 'sell';

export const strikeOf = ({ strikePrice, strikeBp }: OptionTerms): Quotation => ({
  price: strikePrice,
  spreadBp: strikeBp,
});
