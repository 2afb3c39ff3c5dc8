import { type Currency } from '@rollbook/conventions';
import { column, diffRows, type Effect, type Row } from '@rollbook/declarations';
import { type Cash, cashString } from '../amounts/cash';
import { Totals } from '../books/totals';

export type Moment = 'before' | 'after';

/** Two sums for each book and currency, before and after a change. */
export class BookTotals {
  readonly #totals = new Totals<[string, Currency], Record<Moment, [Cash, Cash]>>(() => ({
    before: [0n, 0n],
    after: [0n, 0n],
  }));

  constructor(
    private readonly title: string,
    /** The columns, by name and description, and how each follows from the two sums. */
    private readonly figures: Readonly<Record<string, { description: string; of(first: Cash, second: Cash): Cash }>>,
  ) {}

  add(moment: Moment, book: string, currency: Currency, sum: 0 | 1, amount: Cash): void {
    this.#totals.of(book, currency)[moment][sum] += amount;
  }

  get effect(): Effect {
    const figures = Object.entries(this.figures);
    const rowsAt = (moment: Moment): Row[] =>
      this.#totals.sorted().map(([[book, currency], sums]) => ({
        book,
        currency,
        ...Object.fromEntries(
          figures.map(([name, figure]) => [name, cashString(figure.of(...sums[moment]), currency)]),
        ),
      }));
    const columns = {
      book: column.text('The book.'),
      currency: column.text('The currency.'),
      ...Object.fromEntries(figures.map(([name, { description }]) => [name, column.money(description)])),
    };
    const rowKey = ['book', 'currency'];
    const changes = diffRows(rowKey, rowsAt('before'), rowsAt('after'));
    return { title: this.title, columns, rowKey, changes, total: changes.length };
  }
}
