import { type Currency, moneyString, roundMoney, ZERO } from '@rollbook/conventions';
import { column, defineView, NoKeys } from '@rollbook/declarations';
import { optionStatusOn } from '../options/option';
import { ownerOn } from '../owners/owner';
import { bookingsIn } from '../positions/look-up';
import { currentNotionalOn, statusOn } from '../positions/position';
import { Totals } from './totals';

const newTally = () => ({ trades: 0, openPositions: 0, openOptions: 0, buy: ZERO, sell: ZERO });

export const booksView = defineView({
  name: 'books',
  summary: 'Every book, with what it has open in each currency.',
  keys: NoKeys,
  example: {},
  columns: {
    book: column.text('The book.'),
    currency: column.text('The currency.'),
    trades: column.whole('The trades and options booked, whatever their date or state.'),
    openPositions: column.whole('The index, tranche and single-name positions that are open.'),
    openOptions: column.whole('The options that are open.'),
    bought: column.money('The current notional of protection bought.'),
    sold: column.money('The current notional of protection sold.'),
    net: column.money('Bought less sold.'),
  },
  rowKey: ['book', 'currency'],
  rows(facts, _keys, { asOf, note }) {
    const books = new Totals<[string, Currency], ReturnType<typeof newTally>>(newTally);
    for (const booking of bookingsIn(facts, {}, note)) {
      const { series, option, positions } = booking;
      // A book that a trade has left, or has yet to reach, is listed too.
      for (const { book } of booking.owners) books.of(book, series.currency);
      const tally = books.of(ownerOn(booking, asOf).book, series.currency);
      tally.trades++;
      if (option && option.opensOn <= asOf && optionStatusOn(option, asOf) === 'open') tally.openOptions++;
      for (const position of positions) {
        if (position.opensOn > asOf || statusOn(position, asOf) !== 'open') continue;
        tally.openPositions++;
        const notional = roundMoney(currentNotionalOn(position, asOf), series.currency);
        tally[position.protection] = tally[position.protection].plus(notional);
      }
    }
    return books.sorted().map(([[book, currency], { buy, sell, ...counts }]) => ({
      book,
      currency,
      ...counts,
      bought: moneyString(buy, currency),
      sold: moneyString(sell, currency),
      net: moneyString(buy.minus(sell), currency),
    }));
  },
  everyKey: () => [{}],
});
