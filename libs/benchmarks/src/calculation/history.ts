import { type IsoDate, lastWhere, Refusal } from '@rollbook/conventions';
import { deriveSteps, type Facts, type ViewContext } from '@rollbook/declarations';
import { type OtherNames, spellingsOf } from '@rollbook/market-data';
import { type Basis, basisOf, type WholeBasis } from './basis';
import { dateAfter, nextDay } from './calculate-day';
import { type Day } from './day';

/** The first day that cannot be calculated, and why. */
export interface Stop {
  readonly date: IsoDate;
  readonly refusal: Refusal;
}

export interface History {
  readonly basis: WholeBasis;
  /** From the base date. */
  readonly days: readonly Day[];
  /** Set where the days end before the date asked for. */
  readonly stop: Stop | undefined;
}

const countBefore = (days: readonly Day[], from: IsoDate): number =>
  lastWhere(days, ({ date }) => date < from)?.ordinal ?? 0;

/**
 * How a fixing is found: under every name that it has, or under one only. Levels are calculated with `every`. `one` is
 * kept for verification, as a ledger may hold levels that an earlier release published that way.
 */
export const FIXING_NAMES = { every: spellingsOf, one: () => [] } satisfies Record<string, OtherNames>;
export type FixingNames = keyof typeof FIXING_NAMES;

const calculatedSoFar = deriveSteps((ask, previous: Day | undefined, benchmark: string, names: FixingNames) =>
  nextDay(ask, benchmark, previous, FIXING_NAMES[names]),
);

/** A benchmark's days through a date, as far as its inputs go. Days already calculated are reused. */
export function historyThrough(
  facts: Facts,
  benchmark: string,
  through: IsoDate,
  names: FixingNames = 'every',
): History {
  const basis = basisOf(facts, benchmark);
  const calculated = calculatedSoFar(facts, benchmark, names);
  const days = calculated.values;
  let stop: Stop | undefined;
  while (!stop) {
    const date = dateAfter(basis, days.at(-1));
    if (date > through) break;
    try {
      calculated.extend();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      stop = { date, refusal: error };
    }
  }
  return { basis, days: days.slice(0, lastWhere(days, ({ date }) => date <= through)?.ordinal ?? 0), stop };
}

/** Calculates what historyThrough would, and yields after each day. */
export function* calculatingThrough(facts: Facts, benchmark: string, through: IsoDate): Iterable<void> {
  const basis = basisOf(facts, benchmark);
  const calculated = calculatedSoFar(facts, benchmark, 'every');
  while (dateAfter(basis, calculated.values.at(-1)) <= through) {
    calculated.extend();
    yield;
  }
}

export function stopMessage({ terms }: Basis, { date, refusal }: Stop): string {
  return `${terms.benchmark} has no level from ${date}. ${refusal.message}`;
}

/** As historyThrough, but refused where the days stop short. */
export function requireHistory(facts: Facts, benchmark: string, through: IsoDate, field: string): History {
  const history = historyThrough(facts, benchmark, through);
  const { basis, stop } = history;
  if (stop) throw new Refusal(stop.refusal.code, stopMessage(basis, stop), { field });
  return history;
}

/** As historyThrough, for a view: it notes why the days stop short. */
export function notedHistory(facts: Facts, benchmark: string, { asOf, note }: ViewContext): History {
  const history = historyThrough(facts, benchmark, asOf);
  if (history.stop) note(stopMessage(history.basis, history.stop));
  return history;
}

export const daysFrom = (days: readonly Day[], from: IsoDate): Day[] => days.slice(countBefore(days, from));
