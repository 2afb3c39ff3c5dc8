import { CURRENCIES, type Currency, type DecimalString, type IsoDate, type Tenor } from '@rollbook/conventions';
import { choice, day, decimal, flag, keyed, Optional, tenor, text, whole } from '@rollbook/declarations';
import { type QuotedIn } from '@rollbook/indices';
import { FLOATING_RATES, type FloatingRate } from '@rollbook/pricing';
import { type Unit, UNITS } from '../cells/numbers';
import { TableOptions } from '../tables/table-options';

/** What a file may lack, or leave open. */
export class ImportOptions extends TableOptions {
  @Optional(
    text({ picker: 'family' }),
    'The index family, where the file names none. Rows of other families are skipped.',
  )
  family?: string;

  @Optional(
    whole({ min: 1, max: 9999, picker: 'series' }),
    'The series, where the file names none. By default, quotes go to the series on the run that day.',
  )
  series?: number;

  @Optional(tenor(), 'The tenor, where the file names none. Rows of other tenors are skipped.')
  tenor?: Tenor;

  @Optional(
    text({ picker: 'fixing' }),
    'Fixings: the name to record, such as USD.SWAP.5Y. Quotes: the name in the file that stands for the family.',
  )
  name?: string;

  @Optional(
    text(),
    'The heading or ticker of the column of values, in any case or spacing. By default, all that are known.',
  )
  column?: string;

  @Optional(choice(UNITS), 'The unit of spreads, prices or rates, where the file states none.')
  unit?: Unit;

  @Optional(
    choice(['spread', 'price', 'upfront']),
    'What to read, where the file has both or does not say. For quotes, by default as the family is quoted.',
  )
  quotedIn?: QuotedIn | 'upfront';

  @Optional(
    keyed(text(), text(), { max: 2000 }),
    "The file's own names for indices, rates or entities, and its own words in cells, each with the name it has here.",
  )
  map?: Readonly<Record<string, string>>;

  @Optional(
    day(),
    'Annex: the date of the roll, by default as the file or the schedule gives it. Quotes and curves: the day of a file with no dates.',
  )
  date?: IsoDate;

  @Optional(whole({ min: 1, max: 2000 }), 'Annex: the number of names, where it is not the usual one.')
  size?: number;

  @Optional(decimal({ min: 0 }), "Annex: the coupon in basis points. By default the family's.")
  couponBp?: DecimalString;

  @Optional(decimal({ min: 0 }), "Annex: the recovery assumed in pricing, in percent. By default the family's.")
  recoveryPct?: DecimalString;

  @Optional(flag(), 'Annex: fill the draft of the series, and leave it to be launched later.')
  draft?: boolean;

  @Optional(day(), 'Annex: loads a series that is already under way, as it stands at the close of this day.')
  openingDate?: IsoDate;

  @Optional(whole({ min: 1, max: 999 }), 'Annex: the version that is loaded, where the file names none.')
  annexVersion?: number;

  @Optional(
    decimal({ above: 0, max: 1 }),
    'Annex: the factor of the version that is loaded, where its weights do not give it.',
  )
  factor?: DecimalString;

  @Optional(
    decimal({ min: 0, max: 100 }),
    'Annex: the loss so far of a loaded series, in percent of the pool at launch. Its tranches need it.',
  )
  lossPct?: DecimalString;

  @Optional(text(), 'Annex: the RED code of the version that is loaded.')
  redCode?: string;

  @Optional(
    choice(CURRENCIES),
    'The currency of a curve, or of the single-name quotes to take. Rows in others are skipped.',
  )
  currency?: Currency;

  @Optional(
    text(),
    "Single-name quotes: the restructuring clause to take, such as XR14. By default, that of the name's index.",
  )
  clause?: string;

  @Optional(choice(FLOATING_RATES), 'Curves: what the swaps pay against. By default, overnight.')
  floatingRate?: FloatingRate;

  @Optional(text({ picker: 'book' }), 'Trades and options: the book, where the file names none.')
  book?: string;

  @Optional(
    choice(['buyer-pays', 'book-pays', 'book-receives']),
    'Trades: reads an upfront given in money, clean of accrued. It says what a positive amount means.',
  )
  cashUpfront?: 'buyer-pays' | 'book-pays' | 'book-receives';

  @Optional(
    choice(['buy', 'sell']),
    'Trades and options: reads the side from the sign of the notional. It says what a positive one means.',
  )
  positiveNotional?: 'buy' | 'sell';

  @Optional(text({ maxLength: 2000 }), 'Why. Needed where the file changes a value that is already recorded.')
  reason?: string;
}

/** An option as it is typed on the command line. */
export const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
