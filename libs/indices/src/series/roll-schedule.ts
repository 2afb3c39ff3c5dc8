import { addMonths, type IsoDate, monthOf, yearOf } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { FamilyRetired, requireFamily } from '../families/families';
import { type Series } from './series';

export const isSpring = (rollDate: IsoDate): boolean => monthOf(rollDate) <= 6;

/** When the series after this one is due, whether or not it has been rolled. Never, once the family is retired. */
export function nextScheduledRoll(facts: Facts, series: Series): IsoDate | undefined {
  const { family, springRoll } = requireFamily(facts, series.family);
  const spring = `${yearOf(series.date)}-${springRoll}`;
  const due = series.calendar.following(addMonths(spring, isSpring(series.date) ? 6 : 12));
  const retired = facts.find(FamilyRetired, { family })?.data.date;
  return retired !== undefined && retired <= due ? undefined : due;
}
