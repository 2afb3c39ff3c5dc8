import { type Currency, type Decimal, fromMinorUnits, moneyString, toMinorUnits } from '@rollbook/conventions';
import { column, diffRows, type Effect, type Row } from '@rollbook/declarations';
import { Totals } from '../books/totals';

export type Moment = 'before' | 'after';

/** In minor units. */
type Sums = Record<Moment, bigint>;

/** A column of the table, and how it follows from the totals of the parts. */
interface Figure<Part> {
  readonly description: string;
  of(total: (part: Part) => Decimal): Decimal;
}

/** Totals for each book and currency, before and after a change. Each amount counts towards one part. */
export class BookTotals<Part extends string> {
  readonly #totals = new Totals<[string, Currency], Partial<Record<Part, Sums>>>(() => ({}));

  constructor(
    private readonly title: string,
    private readonly figures: Readonly<Record<string, Figure<Part>>>,
  ) {}

  /** The sums to add to. */
  of(book: string, currency: Currency, part: Part): Sums {
    return (this.#totals.of(book, currency)[part] ??= { before: 0n, after: 0n });
  }

  add(moment: Moment, book: string, currency: Currency, part: Part, amount: Decimal): void {
    this.of(book, currency, part)[moment] += toMinorUnits(amount, currency);
  }

  get effect(): Effect {
    const figures = Object.entries(this.figures);
    const columns = {
      book: column.text('The book.'),
      currency: column.text('The currency.'),
      ...Object.fromEntries(figures.map(([name, { description }]) => [name, column.money(description)])),
    };
    const rowKey = ['book', 'currency'];
    const changes = diffRows(rowKey, this.#rowsAt('before'), this.#rowsAt('after'));
    return { title: this.title, columns, rowKey, changes, total: changes.length };
  }

  #rowsAt(moment: Moment): Row[] {
    return this.#totals.sorted().map(([[book, currency], totals]) => {
      const total = (part: Part): Decimal => fromMinorUnits(totals[part]?.[moment] ?? 0n, currency);
      const cells = Object.entries(this.figures).map(([name, figure]) => [
        name,
        moneyString(figure.of(total), currency),
      ]);
      return { book, currency, ...(Object.fromEntries(cells) as Row) };
    });
  }
}
