import { addDays, type Currency, type IsoDate, moneyString } from '@rollbook/conventions';
import { column, day, defineView, dueStatus, Optional } from '@rollbook/declarations';
import { BookFilter } from '../fields';
import { flowsDue, Payments } from './payments';
import { Totals } from './totals';

const DAYS_AHEAD = 92;

class PaymentsKeys extends BookFilter {
  @Optional(
    day(),
    'The first settlement date. By default the as-of date, with what is overdue in books that confirm flows.',
  )
  since?: IsoDate;

  @Optional(day(), `The last settlement date. By default ${DAYS_AHEAD} days after the as-of date.`)
  through?: IsoDate;
}

export const paymentsView = defineView({
  name: 'payments',
  summary: 'Cash due and not yet confirmed, by settlement date, book and currency.',
  keys: PaymentsKeys,
  example: { book: 'main' },
  columns: {
    settlementDate: column.date('The day on which the cash moves.'),
    book: column.text('The book.'),
    currency: column.text('The currency.'),
    flows: column.whole('How many flows.'),
    receive: column.money('The sum of those received.'),
    pay: column.money('The sum of those paid.'),
    net: column.money('Received less paid.'),
    status: column.text('overdue, due or upcoming.'),
  },
  rowKey: ['settlementDate', 'book', 'currency'],
  rows(facts, { book: only, since, through }, { asOf }) {
    const window = { from: since ?? asOf, through: through ?? addDays(asOf, DAYS_AHEAD) };
    const totals = new Totals<[IsoDate, string, Currency], Payments>(() => new Payments());
    for (const flow of flowsDue(facts, only, window, since === undefined)) {
      totals.of(flow.settlementDate, flow.book, flow.currency).add(flow);
    }
    return totals.sorted().map(([[settlementDate, book, currency], { flows, receive, pay, net }]) => ({
      settlementDate,
      book,
      currency,
      flows,
      receive: moneyString(receive, currency),
      pay: moneyString(pay, currency),
      net: moneyString(net, currency),
      status: dueStatus(settlementDate, asOf),
    }));
  },
  everyKey: () => [{}],
});
