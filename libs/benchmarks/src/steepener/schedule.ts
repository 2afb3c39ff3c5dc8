import { addMonths, type IsoDate, monthOf } from '@rollbook/conventions';
import { type Basis, findOnTheRun } from '../calculation/basis';
import { type TrackedSeries } from '../calculation/tracked-series';

export interface RollStep {
  readonly kind: 'roll';
  readonly into: TrackedSeries;
  /** How many thirds are in the new series afterwards. */
  readonly thirds: number;
}

export type ScheduledStep = RollStep | { readonly kind: 'monthly' };

const MONTHS_AFTER_A_ROLL = [4, 10];

/** What the schedule has one family do on a benchmark day. */
export function stepOn(basis: Basis, family: string, previous: IsoDate, date: IsoDate): ScheduledStep | undefined {
  const newest = findOnTheRun(basis, family, date);
  if (!newest) return undefined;
  const thirds = newest.rollDays.indexOf(date) + 1;
  if (thirds > 0 && newest.series.date > basis.terms.baseDate) return { kind: 'roll', into: newest, thirds };
  if (monthOf(previous) === monthOf(date)) return undefined;
  // This season's roll has just reset the notionals, unless it is so late that it has not begun.
  const hasRolled = newest.series.date > addMonths(date, -3) && newest.rollDays[0] <= date;
  return MONTHS_AFTER_A_ROLL.includes(monthOf(date)) && hasRolled ? undefined : { kind: 'monthly' };
}
