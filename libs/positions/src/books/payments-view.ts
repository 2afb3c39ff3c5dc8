import { addDays, type Currency, type IsoDate, moneyString } from '@rollbook/conventions';
import { column, day, defineView, dueStatus, Optional } from '@rollbook/declarations';
import { currencyField, OwnerFilter } from '../fields';
import { netOf, paymentsOf } from './payments';

const DAYS_AHEAD = 92;

class PaymentsKeys extends OwnerFilter {
  @Optional(day(), 'The first settlement date. By default, all that is overdue is shown.')
  since?: IsoDate;

  @Optional(day(), `The last settlement date. By default ${DAYS_AHEAD} days after the as-of date.`)
  through?: IsoDate;

  @Optional(currencyField(), 'Only this currency. By default, all.')
  currency?: Currency;
}

export const paymentsView = defineView({
  name: 'payments',
  summary: 'Cash due and not yet confirmed, by settlement date, book, counterparty and currency.',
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
    counterparty: column.text('The dealer or clearing house that pays or is paid.'),
  },
  rowKey: ['settlementDate', 'book', 'counterparty', 'currency'],
  rows(facts, { book, counterparty, currency, since, through }, { asOf, note }) {
    const selection = { book, counterparty, currency, since, through: through ?? addDays(asOf, DAYS_AHEAD) };
    return paymentsOf(facts, selection, note).map((payment) => ({
      settlementDate: payment.settlementDate,
      book: payment.book,
      currency: payment.currency,
      flows: payment.flows,
      receive: moneyString(payment.receive, payment.currency),
      pay: moneyString(payment.pay, payment.currency),
      net: moneyString(netOf(payment), payment.currency),
      status: dueStatus(payment.settlementDate, asOf),
      counterparty: payment.counterparty ?? null,
    }));
  },
  everyKey: () => [{}],
});
