import { counted, type IsoDate, listed, Refusal } from '@rollbook/conventions';
import { type Facts, type Warn } from '@rollbook/declarations';
import { calendarOf } from '../calendars/calendars';
import { FamilyRetired } from '../families/families';
import { type Family } from '../families/family';
import { previousSeries } from './carried-over';
import { type Series, seriesOfFamily } from './series';
import { linesOf, type SeriesKey, seriesName } from './series-rolled';

function neighboursOf(facts: Facts, { family, series }: SeriesKey): { previous?: Series; next?: Series } {
  const all = seriesOfFamily(facts, family);
  return { previous: all.findLast((each) => each.series < series), next: all.find((each) => each.series > series) };
}

/** Series may be entered in any order, but their dates rise with their numbers. */
export function requireInSequence(facts: Facts, key: SeriesKey, date: IsoDate): void {
  const { family } = key;
  const retired = facts.find(FamilyRetired, key);
  if (retired && retired.data.date <= date) {
    const message = `${family} was retired on ${retired.data.date}. To roll it again, void event ${retired.logPosition}.`;
    throw new Refusal('family-retired', message, { field: 'family' });
  }
  const outOfOrder = (side: 'after' | 'before', neighbour: Series): Refusal => {
    const message = `date is ${date}, but ${seriesName(key)} must roll ${side} series ${neighbour.series}, which rolled on ${neighbour.date}.`;
    return new Refusal('roll-out-of-order', message, { field: 'date' });
  };
  const { previous, next } = neighboursOf(facts, key);
  if (previous && previous.date >= date) throw outOfOrder('after', previous);
  if (next && next.date <= date) throw outOfOrder('before', next);
}

export function warnOfGaps(facts: Facts, key: SeriesKey, warn: Warn): void {
  const { previous = key, next = key } = neighboursOf(facts, key);
  for (const [first, last] of [
    [previous.series + 1, key.series - 1],
    [key.series + 1, next.series - 1],
  ] as const) {
    if (first > last) continue;
    const missing = first === last ? `series ${first} is` : `series ${first} to ${last} are`;
    warn(
      `${key.family} has a gap: ${missing} missing. Benchmarks and histories of on-the-run quotes stop at the scheduled roll of series ${first}.`,
    );
  }
}

export function requireBusinessDay(
  facts: Facts,
  { family, centres }: Pick<Family, 'family' | 'centres'>,
  date: IsoDate,
): void {
  const calendar = calendarOf(facts, centres);
  if (calendar.isOpen(date)) return;
  const message = `date ${date} is not a business day for ${family} (${listed(centres)}). The next is ${calendar.after(date)}.`;
  throw new Refusal('not-a-business-day', message, { field: 'date' });
}

/** Undefined for a series that was loaded without the names that had gone. */
export function sizeAtLaunch(series: Series): number | undefined {
  return series.opening?.gone.length === 0 && series.openingFactor.lt(1) ? undefined : linesOf(series).length;
}

/** Undefined where the family may hold any number of names. */
export function usualSize(facts: Facts, family: Family, key: SeriesKey): number | undefined {
  if (family.size === undefined) return undefined;
  const previous = previousSeries(facts, key);
  return (previous && sizeAtLaunch(previous)) ?? family.size;
}

export function requireSize(key: SeriesKey, count: number, size: number | undefined): void {
  if (size === undefined ? count > 0 : count === size) return;
  const message = `${seriesName(key)} would have ${counted(count, 'name')}, but its size is ${size ?? 'at least 1'}. Mend the constituents, or give size.`;
  throw new Refusal('wrong-size', message, { field: 'constituents' });
}
