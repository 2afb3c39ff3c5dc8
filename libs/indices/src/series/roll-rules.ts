import { counted, type IsoDate, listed, Refusal } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { calendarOf } from '../calendars/calendars';
import { touchesTier } from '../credit-events/credit-event-facts';
import { type CreditEvent, creditEventsOf } from '../credit-events/credit-events';
import { seriesTriggeredBy } from '../credit-events/exposure';
import { type EntityId } from '../entities/entity-facts';
import { allFamilies, FamilyRetired } from '../families/families';
import { type Family, isHard } from '../families/family';
import { previousSeries } from './carried-over';
import { findSeries, seriesOfFamily } from './series';
import { isRolled, type Roll, type SeriesKey, seriesName } from './series-rolled';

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
  const [previous, next] = [previousSeries(facts, key), findSeries(facts, { family, series: series + 1 })];
  const neighbour = (previous && previous.date >= date && previous) || (next && next.date <= date && next);
  if (neighbour) {
    const side = neighbour === previous ? 'after' : 'before';
    const message = `date is ${date}, but ${seriesName(key)} must roll ${side} series ${neighbour.series}, which rolled on ${neighbour.date}.`;
    throw new Refusal('roll-out-of-order', message, { field: 'date' });
  }
}

export function requireBusinessDay(facts: Facts, { family, centres }: Family, date: IsoDate): void {
  const calendar = calendarOf(facts, centres);
  if (calendar.isOpen(date)) return;
  const message = `date ${date} is not a business day for ${family} (${listed(centres)}). The next is ${calendar.after(date)}.`;
  throw new Refusal('not-a-business-day', message, { field: 'date' });
}

/** Undefined where the family may hold any number of names. */
export function usualSize(facts: Facts, family: Family, key: SeriesKey): number | undefined {
  return family.size && (previousSeries(facts, key)?.constituents.length ?? family.size);
}

export function requireSize(key: SeriesKey, count: number, size: number | undefined): void {
  if (count === (size ?? Math.max(count, 1))) return;
  const message = `${seriesName(key)} would have ${counted(count, 'name')}, but its size is ${size ?? 'at least 1'}. Mend the constituents, or give size.`;
  throw new Refusal('wrong-size', message, { field: 'constituents' });
}

type RollDay = Pick<Roll, 'kinds' | 'tier' | 'date'>;

/** The hard credit event whose auction a name still awaits on the day of a roll, if any. */
export function awaitedAtRoll(facts: Facts, { kinds, tier, date }: RollDay, entity: EntityId): CreditEvent | undefined {
  return creditEventsOf(facts, entity).find((event) => {
    const { kind, determinationDate, outcomes } = event;
    if (!isHard(kind) || !kinds.includes(kind) || !touchesTier(event, tier) || determinationDate >= date) return false;
    if (outcomes[tier]) return outcomes[tier].date >= date;
    // Auctions are held only for tiers that are traded, so another tier's ends the wait unless a series needs this one.
    const isOver = Object.values(outcomes).some((outcome) => outcome.date < date);
    return !isOver || seriesTriggeredBy(facts, event).some((series) => series.tier === tier);
  });
}

export function requireNotAwaitingAuction(facts: Facts, roll: RollDay, entity: EntityId, field: string): void {
  const event = awaitedAtRoll(facts, roll, entity);
  if (!event) return;
  const message = `On ${roll.date}, ${entity} awaits the ${roll.tier} auction of its credit event (${event.kind}, ${event.determinationDate}). Leave it out, or record the auction.`;
  throw new Refusal('awaiting-auction', message, { field });
}

function strangersTo(parent: Roll, subIndex: Roll): string[] {
  const names = new Set(parent.constituents.map(({ entity }) => entity));
  return subIndex.constituents.map(({ entity }) => entity).filter((entity) => !names.has(entity));
}

/** A sub-index that strays is refused. A parent is only warned, as it is the sub-index that must be mended. */
export function holdToParent(facts: Facts, family: Family, roll: Roll, warn: (message: string) => void): void {
  const parent = family.parent === undefined ? undefined : findSeries(facts, { ...roll, family: family.parent });
  const strangers = parent ? strangersTo(parent, roll) : [];
  if (parent && strangers.length > 0) {
    const message = `${seriesName(roll)} may hold only names of its parent ${seriesName(parent)}, which lacks ${listed(strangers)}.`;
    throw new Refusal('not-in-parent', message, { field: 'constituents' });
  }
  for (const child of allFamilies(facts).filter((each) => each.parent === family.family)) {
    const subIndex = findSeries(facts, { ...roll, family: child.family });
    const strays = subIndex ? strangersTo(roll, subIndex) : [];
    if (subIndex && strays.length > 0) {
      warn(`The sub-index ${seriesName(subIndex)} holds ${listed(strays)}, which this series lacks. Correct its roll.`);
    }
  }
}
