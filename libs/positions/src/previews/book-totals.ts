import { type Currency, type Decimal, moneyString, ZERO } from '@rollbook/conventions';
import { column, diffRows, type Effect, type Row } from '@rollbook/declarations';
import { Totals } from '../books/totals';

export type Moment = 'before' | 'after';

type Sums = Record<Moment, [Decimal, Decimal]>;

/** Two sums for each book and currency, before and after a change. */
export class BookTotals {
  readonly #totals = new Totals<[string, Currency], Sums>(() => ({
    before: [ZERO, ZERO],
    after: [ZERO, ZERO],
  }));

  /** A trade's amounts come together, so its sums are looked up once. */
  #last: { book: string; currency: Currency; sums: Sums } | undefined;

  constructor(
    private readonly title: string,
    /** The columns, by name and description, and how each follows from the two sums. */
    private readonly figures: Readonly<
      Record<string, { description: string; of(first: Decimal, second: Decimal): Decimal }>
    >,
  ) {}

  add(moment: Moment, book: string, currency: Currency, sum: 0 | 1, amount: Decimal): void {
    if (this.#last?.book !== book || this.#last.currency !== currency) {
      this.#last = { book, currency, sums: this.#totals.of(book, currency) };
    }
    const sums = this.#last.sums[moment];
    sums[sum] = sums[sum].plus(amount);
  }

  get effect(): Effect {
    const figures = Object.entries(this.figures);
    const rowsAt = (moment: Moment): Row[] =>
      this.#totals.sorted().map(([[book, currency], sums]) => ({
        book,
        currency,
        ...Object.fromEntries(
          figures.map(([name, figure]) => [name, moneyString(figure.of(...sums[moment]), currency)]),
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
