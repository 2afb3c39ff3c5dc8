import { compareText, type IsoDate } from '@rollbook/conventions';
import { defineFact, type Facts } from '@rollbook/declarations';

/** The book that holds a trade, and the counterparty on its other side. */
export interface Owner {
  readonly book: string;
  /** The dealer or clearing house that is paid. */
  readonly counterparty?: string;
}

/** It has the new book, the new counterparty or both. The one left out stays as it was. */
export interface Transfer extends Partial<Owner> {
  readonly trade: string;
  readonly date: IsoDate;
}

export const TradeTransferred = defineFact({
  type: 'TradeTransferred',
  groupBy: ['trade'],
  keyBy: ['date'],
  describe: ({ trade, date }: Transfer) => `the transfer of ${trade} on ${date}`,
});

interface LaterOwner extends Owner {
  /** The day of the transfer. It has the trade from the close of that day. */
  readonly after: IsoDate;
  /** The log position of the transfer. */
  readonly source: number;
}

/** The owner as booked, then one for each transfer, in date order. */
export type Owners = readonly [Owner, ...LaterOwner[]];

export function ownersOf(facts: Facts, { trade, book, counterparty }: Owner & { readonly trade: string }): Owners {
  const owners: [Owner, ...LaterOwner[]] = [{ book, counterparty }];
  const transfers = facts.within(TradeTransferred, { trade }).sort((a, b) => compareText(a.data.date, b.data.date));
  for (const { data, logPosition: source } of transfers) {
    book = data.book ?? book;
    counterparty = data.counterparty ?? counterparty;
    owners.push({ book, counterparty, after: data.date, source });
  }
  return owners;
}

/** Who has a trade, with its flows and P&L, on a date. On the day of a transfer that is still the old owner. */
export function ownerOn({ owners }: { readonly owners: Owners }, date: IsoDate): Owner {
  if (owners.length === 1) return owners[0];
  const [first, ...later] = owners;
  return later.findLast(({ after }) => after < date) ?? first;
}

/** As a filter's counterparty, it selects what has none. */
export const NO_COUNTERPARTY = '(none)';

export const isOwnedBy = (filter: Partial<Owner>, { book, counterparty = NO_COUNTERPARTY }: Owner): boolean =>
  (filter.book ?? book) === book && (filter.counterparty ?? counterparty) === counterparty;

/** "main", or "main with Northgate Bank" */
export const ownerName = ({ book, counterparty }: Owner): string =>
  counterparty === undefined ? book : `${book} with ${counterparty}`;
