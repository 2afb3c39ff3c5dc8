import { type Calendar, counted, getOrCreate, groupBy, type IsoDate, Refusal, WEEKDAYS } from '@rollbook/conventions';
import { day, type Facts, type Note, onceEach, Optional } from '@rollbook/declarations';
import { tradesWithFlows } from '../cashflows/cashflows';
import { isCarriedIn } from '../contracts/carried-in';
import { TradeFilter } from '../fields';
import { isOwnedBy, NO_COUNTERPARTY, type Owner } from '../owners/owner';
import { type Booking, termsOf } from '../positions/booking';
import { readableBooking } from '../positions/look-up';
import { type Period } from './periods';
import { type Stretch, Stretches } from './stretches';

export class StartKeys extends TradeFilter {
  @Optional(day(), 'The same as from. A diff needs it, as its own from is a point of knowledge.')
  start?: IsoDate;
}

export class PnlKeys extends StartKeys {
  @Optional(day(), "The close that it starts from. By default, the business day before in each series' calendar.")
  from?: IsoDate;
}

export const GROUPINGS = ['trade', 'book', 'counterparty', 'currency'] as const;
export type Grouping = (typeof GROUPINGS)[number];

/** The book or counterparty that a row is for. It is empty in rows by trade or currency. */
export function groupOf(by: Grouping, { book, counterparty = NO_COUNTERPARTY }: Owner): string {
  return by === 'book' ? book : by === 'counterparty' ? counterparty : '';
}

/** The close that P&L starts from, if the keys give one. */
export function startOf({ start, from = start }: Pick<PnlKeys, 'from' | 'start'>, asOf: IsoDate): IsoDate | undefined {
  if (start !== undefined && start !== from) {
    throw new Refusal('invalid-field', 'start and from are the same key. Give one of them.', { field: 'start' });
  }
  if (from === undefined || from <= asOf) return from;
  const message = `from ${from} is after the as-of date, ${asOf}. P&L runs from the close of the earlier day.`;
  throw new Refusal('invalid-field', message, { field: 'from' });
}

/** Gives the period that ends on `asOf`. With no `from`, it starts on the business day before in the calendar given. */
export function periodUpTo(asOf: IsoDate, from: IsoDate | undefined): (calendar: Calendar) => readonly Period[] {
  const kept = new Map<Calendar, Period[]>();
  return (calendar) => getOrCreate(kept, calendar, () => [{ from: from ?? calendar.before(asOf), through: asOf }]);
}

/** The stretches of one position or option that go to one row. */
export type TradeStretches = readonly [Stretch, ...Stretch[]];

interface PnlQuery {
  readonly filter: TradeFilter;
  readonly by: Grouping;
  /** Adjoining periods, each of which has rows of its own. */
  readonly periodsFor: (calendar: Calendar) => readonly Period[];
}

function isCarriedInDuring(booking: Booking, { period, item }: Stretch): boolean {
  const opensOn = item?.opensOn;
  const isFirstDay = opensOn === booking.series.knownFrom && period.from < opensOn;
  return isFirstDay && isCarriedIn(booking.series, termsOf(booking).tradeDate);
}

/** Trade by trade, in the order of their ids. Each input that is missing gets a note. */
export function* pnlIn(facts: Facts, { filter, by, periodsFor }: PnlQuery, note: Note): Generator<TradeStretches> {
  const noteOnce = onceEach(note);
  const stretches = new Stretches(
    facts,
    (owner) => (isOwnedBy(filter, owner) ? groupOf(by, owner) : undefined),
    noteOnce,
  );
  let carriedIn = 0;
  for (const trade of tradesWithFlows(facts, filter)) {
    const booking = readableBooking(facts, trade, noteOnce);
    const periods = periodsFor(booking?.series.calendar ?? WEEKDAYS);
    const own = stretches.of(trade, booking, periods).filter(({ id }) => (filter.trade ?? id) === id);
    for (const stretch of own) {
      if (stretch.start.unit?.awaited) noteOnce(stretch.start.unit.awaited.message);
      if (stretch.end.unit?.awaited) noteOnce(stretch.end.unit.awaited.message);
      if (booking && isCarriedInDuring(booking, stretch)) carriedIn++;
    }
    const rowOf = ({ id, currency, period }: Stretch): string =>
      [id, currency, groupOf(by, period.owner), period.partOf.through].join('\0');
    const rows = own.length > 1 ? groupBy(own, rowOf).values() : own.map((stretch) => [stretch]);
    yield* rows as Iterable<[Stretch]>;
  }
  if (carriedIn > 0) {
    note(
      `The period includes the whole value at which ${counted(carriedIn, 'trade')} came into a loaded series, ` +
        'with no cost against it. Start from the opening date to leave that out.',
    );
  }
}
