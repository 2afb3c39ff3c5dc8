import { type Currency } from '@rollbook/conventions';
import { column, defineView, NoKeys } from '@rollbook/declarations';
import { cashString, toCash } from '../amounts/cash';
import { optionStatusOn } from '../options/option';
import { bookingsIn } from '../positions/look-up';
import { currentNotionalOn, statusOn } from '../positions/position';
import { Totals } from './totals';

const newTally = () => ({ trades: 0, openPositions: 0, openOptions: 0, buy: 0n, sell: 0n });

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
  rows(facts, _keys, { asOf }) {
    const books = new Totals<[string, Currency], ReturnType<typeof newTally>>(newTally);
    for (const { book, series, option, positions } of bookingsIn(facts)) {
      const tally = books.of(book, series.currency);
      tally.trades++;
      if (option && option.terms.tradeDate <= asOf && optionStatusOn(option, asOf) === 'open') tally.openOptions++;
      for (const position of positions) {
        if (position.opensOn > asOf || statusOn(position, asOf) !== 'open') continue;
        tally.openPositions++;
        tally[position.protection] += toCash(currentNotionalOn(position, asOf), series.currency);
      }
    }
    return books.sorted().map(([[book, currency], { buy, sell, ...counts }]) => ({
      book,
      currency,
      ...counts,
      bought: cashString(buy, currency),
      sold: cashString(sell, currency),
      net: cashString(buy - sell, currency),
    }));
  },
  everyKey: () => [{}],
});
