import { compareText, didYouMean, type IsoDate, listed, Refusal } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type TradeFilter } from '../fields';
import { OptionBooked } from '../options/option-facts';
import { tradeOfId } from '../trades/ids';
import { TradeBooked } from '../trades/trade-facts';
import { type Booking, findBooking } from './booking';
import { type Position } from './position';

interface Deal {
  readonly trade: string;
  readonly book: string;
}

export const allDeals = (facts: Facts): Deal[] =>
  [...facts.all(TradeBooked), ...facts.all(OptionBooked)].map(({ data }) => data);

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

export function unknownBook(facts: Facts, book: string): Refusal {
  const books = new Set(allDeals(facts).map((deal) => deal.book));
  const hint = didYouMean(book, books) || ' The books view lists those that there are.';
  return new Refusal('unknown-book', `There is no book ${book}.${hint}`, { field: 'book' });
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

/** In the order of their ids, one at a time, so that a large book is never all in memory. */
export function* bookingsIn(facts: Facts, { trade, book }: TradeFilter = {}): Generator<Booking> {
  if (trade !== undefined) {
    const booking = requireBooking(facts, trade);
    if (book === undefined || booking.book === book) yield booking;
    return;
  }
  const ids = allDeals(facts).flatMap((deal) => (book === undefined || deal.book === book ? deal.trade : []));
  if (book !== undefined && ids.length === 0) throw unknownBook(facts, book);
  for (const id of ids.sort(compareText)) yield requireBooking(facts, id);
}

/** The positions that a filter names and that have opened by a date. */
export function* positionsIn(facts: Facts, filter: TradeFilter, date: IsoDate): Generator<Position> {
  for (const { positions } of bookingsIn(facts, filter)) {
    for (const position of positions) {
      if (position.opensOn <= date && (filter.trade ?? position.id) === position.id) yield position;
    }
  }
}
