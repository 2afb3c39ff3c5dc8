import { type IsoDate, lastWhere, Refusal } from '@rollbook/conventions';
import { deriveIncrementally, type Earlier, type Facts, type ViewContext } from '@rollbook/declarations';
import { type Basis, basisOf } from './basis';
import { calculateDay } from './calculate-day';
import { type Day } from './day';
import { earliestChange } from './earliest-change';

/** The first day that cannot be calculated, and why. */
export interface Stop {
  readonly date: IsoDate;
  readonly refusal: Refusal;
}

export interface History {
  readonly basis: Basis;
  /** From the base date. */
  readonly days: readonly Day[];
  /** Set where the days end before the date asked for. */
  readonly stop: Stop | undefined;
}

interface Calculated {
  readonly basis: Basis;
  readonly days: Day[];
}

const countBefore = (days: readonly Day[], from: IsoDate): number =>
  lastWhere(days, ({ date }) => date < from)?.ordinal ?? 0;

/** The days calculated so far, less those that the facts since could have touched. Readers add to it. */
const calculatedSoFar = deriveIncrementally(
  (facts, earlier: Earlier<Calculated> | undefined, benchmark: string): Calculated => {
    const basis = basisOf(facts, benchmark);
    if (!earlier) return { basis, days: [] };
    const { days } = earlier.value;
    const from = earliestChange(earlier.value.basis, basis, earlier.changes);
    if (from !== undefined) days.length = countBefore(days, from);
    return { basis, days };
  },
);

/** A benchmark's days through a date, as far as its inputs go. Only those not yet calculated cost anything. */
export function historyThrough(facts: Facts, benchmark: string, through: IsoDate): History {
  const { basis, days } = calculatedSoFar(facts, benchmark);
  let stop: Stop | undefined;
  while (!stop) {
    const previous = days.at(-1);
    const date = previous ? basis.calendar.after(previous.date) : basis.terms.baseDate;
    if (date > through) break;
    try {
      days.push(calculateDay(facts, basis, previous, date));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      stop = { date, refusal: error };
    }
  }
  return { basis, days: days.slice(0, lastWhere(days, ({ date }) => date <= through)?.ordinal ?? 0), stop };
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
