import { counted, type IsoDate, listed, Refusal } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { calendarOf } from '../calendars/calendars';
import { FamilyRetired } from '../families/families';
import { type Family } from '../families/family';
import { previousSeries } from './carried-over';
import { findSeries, type Series, seriesOfFamily } from './series';
import { isRolled, type SeriesKey, seriesName } from './series-rolled';

/** The first series may have any number. Later ones go up by one, and so do their dates. */
export function requireInSequence(facts: Facts, key: SeriesKey, date: IsoDate): void {
  const { family, series } = key;
  const latest = seriesOfFamily(facts, family).at(-1);
  if (latest && series !== latest.series + 1 && !isRolled(facts, key)) {
    const message = `series is ${series}, but the latest is ${seriesName(latest)}, so the next must be ${latest.series + 1}.`;
    throw new Refusal('series-out-of-sequence', message, { field: 'series' });
  }
  const retired = facts.find(FamilyRetired, key);
  if (retired && retired.data.date <= date) {
    const message = `${family} was retired on ${retired.data.date}. To roll it again, void position ${retired.position}.`;
    throw new Refusal('family-retired', message, { field: 'family' });
  }
  const outOfOrder = (side: 'after' | 'before', neighbour: Series): Refusal => {
    const message = `date is ${date}, but ${seriesName(key)} must roll ${side} series ${neighbour.series}, which rolled on ${neighbour.date}.`;
    return new Refusal('roll-out-of-order', message, { field: 'date' });
  };
  const previous = previousSeries(facts, key);
  if (previous && previous.date >= date) throw outOfOrder('after', previous);
  const next = findSeries(facts, { family, series: series + 1 });
  if (next && next.date <= date) throw outOfOrder('before', next);
}

export function requireBusinessDay(facts: Facts, { family, centres }: Family, date: IsoDate): void {
  const calendar = calendarOf(facts, centres);
  if (calendar.isOpen(date)) return;
  const message = `date ${date} is not a business day for ${family} (${listed(centres)}). The next is ${calendar.after(date)}.`;
  throw new Refusal('not-a-business-day', message, { field: 'date' });
}

/** Undefined where the family may hold any number of names. */
export function usualSize(facts: Facts, family: Family, key: SeriesKey): number | undefined {
  if (family.size === undefined) return undefined;
  return previousSeries(facts, key)?.constituents.length ?? family.size;
}

export function requireSize(key: SeriesKey, count: number, size: number | undefined): void {
  if (size === undefined ? count > 0 : count === size) return;
  const message = `${seriesName(key)} would have ${counted(count, 'name')}, but its size is ${size ?? 'at least 1'}. Mend the constituents, or give size.`;
  throw new Refusal('wrong-size', message, { field: 'constituents' });
}
