import { earlierOf, FIRST_DATE, type IsoDate, laterOf } from '@rollbook/conventions';
import { type Window } from '../cashflows/flow';
import { type Contract } from '../contracts/contract';
import { type Reduction } from '../contracts/underlying';

/** The shortest window that holds both. */
export function spanning(a: Window | undefined, b: Window | undefined): Window | undefined {
  return a && b ? { from: earlierOf(a.from, b.from), through: laterOf(a.through, b.through) } : (a ?? b);
}

/** The window of a change that may alter any flow, however early, and is fully in force by a date. */
export const fromTheStart = (through: IsoDate): Window => ({ from: FIRST_DATE, through });

const isSame = (a: Reduction, b: Reduction): boolean =>
  a.label === b.label &&
  a.cause === b.cause &&
  a.date === b.date &&
  a.settlementDate === b.settlementDate &&
  a.determinationDate === b.determinationDate &&
  a.fall.eq(b.fall) &&
  a.loss.eq(b.loss);

/** The first and last days on which a contract differs between two states of the ledger. */
export function daysChanged(before: Contract, after: Contract): Window | undefined {
  if (before === after) return undefined;
  const onlyIn = (one: Contract, other: Contract): Reduction[] =>
    one.reductions.filter((reduction) => !other.reductions.some((each) => isSame(each, reduction)));
  const hasSameTerms =
    before.series.logPosition === after.series.logPosition &&
    before.series.calendar === after.series.calendar &&
    before.openingFactor.eq(after.openingFactor);
  return [...onlyIn(before, after), ...onlyIn(after, before)]
    .map(({ date }): Window | undefined => ({ from: date, through: date }))
    .reduce(spanning, hasSameTerms ? undefined : fromTheStart(after.series.knownFrom));
}
