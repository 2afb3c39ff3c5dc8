import { type IsoDate } from '@rollbook/conventions';
import { type Comparison } from './reconciler';

/** The days on which a file of dated rows is held against the ledger. */
export class StatementPeriod {
  #first: IsoDate | undefined;

  constructor(private readonly comparison: Comparison) {}

  has(date: IsoDate): boolean {
    const { asOf, options } = this.comparison;
    return date <= asOf && date >= (options.since ?? date);
  }

  /** Takes the date of one of the file's rows. Gives the cause to skip the row, if it has one. */
  admit(date: IsoDate): string | undefined {
    const { asOf } = this.comparison;
    if (!this.has(date)) return date > asOf ? `After the as-of date, ${asOf}` : 'Before the day given by --since';
    if (date < (this.#first ?? '9999')) this.#first = date;
    return undefined;
  }

  /** Takes the date of something that only we have. If the file starts later, it may not be meant to cover it. */
  noteMissing(date: IsoDate): void {
    const [first, { options, reading }] = [this.#first, this.comparison];
    if (first === undefined || date >= first || options.since !== undefined) return;
    reading.notes.add(`The file starts on ${first}. To leave out what came before, give --since ${first}.`);
  }
}
