import { compareText, didYouMean, type IsoDate, listed, Refusal } from '@rollbook/conventions';
import { type Facts, type Note, unlessRefused } from '@rollbook/declarations';
import { type OwnerFilter, type TradeFilter } from '../fields';
import { OptionBooked, type OptionTerms } from '../options/option-facts';
import { isOwnedBy, NO_COUNTERPARTY, type Owner, ownerOn, ownersOf } from '../owners/owner';
import { CashflowSettled } from '../settlement/settlement-facts';
import { tradeOfId } from '../trades/ids';
import { type Deal, type Trade, TradeBooked } from '../trades/trade-facts';
import { type Booking, findBooking } from './booking';
import { type Position } from './position';

export const allDeals = (facts: Facts): Deal[] =>
  [...facts.all(TradeBooked), ...facts.all(OptionBooked)].map(({ data }) => data);

/** The terms of a trade or option, even where its positions cannot be read. */
export const findDeal = (facts: Facts, trade: string): Trade | OptionTerms | undefined =>
  (facts.find(TradeBooked, { trade }) ?? facts.find(OptionBooked, { trade }))?.data;

const allOwners = (facts: Facts): Owner[] => allDeals(facts).flatMap((deal) => ownersOf(facts, deal));

function unknownTrade(facts: Facts, id: string): Refusal {
  const booking = findBooking(facts, tradeOfId(id));
  const ids = booking?.positions.map((position) => position.id) ?? [];
  const hint = booking
    ? ` ${booking.trade} has ${listed(ids) || 'no position until it is exercised'}.`
    : didYouMean(
        id,
        allDeals(facts).map(({ trade }) => trade),
      ) || ' The positions and options views list those that there are.';
  return new Refusal('unknown-trade', `There is no trade ${id}.${hint}`, { field: 'trade' });
}

/** Refuses a book or a counterparty that no trade has ever had, and in which no cash has settled. */
export function requireKnownOwner(facts: Facts, filter: OwnerFilter): void {
  for (const field of ['book', 'counterparty'] as const) {
    const name = filter[field];
    if (name === undefined || (field === 'counterparty' && name === NO_COUNTERPARTY)) continue;
    const known = new Set(allOwners(facts).flatMap((owner) => owner[field] ?? []));
    if (known.has(name) || facts.all(CashflowSettled).some(({ data }) => data[field] === name)) continue;
    const hint =
      didYouMean(name, known) ||
      ` The ${field === 'book' ? 'books' : 'counterparties'} view lists those that there are.`;
    throw new Refusal(`unknown-${field}`, `There is no ${field} ${name}.${hint}`, { field });
  }
}

/** The booking that has an id: as its own, or as that of a position. */
export function requireBooking(facts: Facts, id: string): Booking {
  const booking = findBooking(facts, tradeOfId(id));
  if (booking && (booking.trade === id || booking.positions.some((position) => position.id === id))) return booking;
  throw unknownTrade(facts, id);
}

export function requirePosition(facts: Facts, id: string): Position {
  const position = requireBooking(facts, id).positions.find((each) => each.id === id);
  if (position) return position;
  const message = `${id} is an option. CloseOutOption closes it, and once it is exercised its position is ${id}/index.`;
  throw new Refusal('not-a-position', message, { field: 'trade' });
}

/** The ids of the trades and options that a book or counterparty has had at any time, in no order. */
export function tradesEverOwned(facts: Facts, filter: OwnerFilter): string[] {
  const isAll = filter.book === undefined && filter.counterparty === undefined;
  return allDeals(facts)
    .filter((deal) => isAll || ownersOf(facts, deal).some((owner) => isOwnedBy(filter, owner)))
    .map(({ trade }) => trade);
}

/** One trade that cannot be read must not hide the others, so it is left out and named. */
export function unlessUnreadable<Value>(trade: string, note: Note | undefined, read: () => Value): Value | undefined {
  const named: Note = (fault) => note?.(`${trade} is left out, as it cannot be read. ${fault} Correct or void it.`);
  return unlessRefused(named, read);
}

export const readableBooking = (facts: Facts, trade: string, note?: Note): Booking | undefined =>
  unlessUnreadable(trade, note, () => findBooking(facts, trade));

/**
 * The bookings that the filter's book and counterparty have held at any time. They come one at a time in the order of
 * their ids, so that a large book is never all in memory.
 */
export function* bookingsIn(facts: Facts, filter: TradeFilter = {}, note?: Note): Generator<Booking> {
  if (filter.trade !== undefined) {
    const booking = requireBooking(facts, filter.trade);
    if (booking.owners.some((owner) => isOwnedBy(filter, owner))) yield booking;
    else requireKnownOwner(facts, filter);
    return;
  }
  const ids = tradesEverOwned(facts, filter);
  if (ids.length === 0) requireKnownOwner(facts, filter);
  for (const id of ids.sort(compareText)) {
    const booking = readableBooking(facts, id, note);
    if (booking) yield booking;
  }
}

/** The positions that have opened by a date, and that a filter names on that date. */
export function* positionsIn(facts: Facts, filter: TradeFilter, date: IsoDate, note?: Note): Generator<Position> {
  for (const booking of bookingsIn(facts, filter, note)) {
    if (!isOwnedBy(filter, ownerOn(booking, date))) continue;
    for (const position of booking.positions) {
      if (position.opensOn <= date && (filter.trade ?? position.id) === position.id) yield position;
    }
  }
}
