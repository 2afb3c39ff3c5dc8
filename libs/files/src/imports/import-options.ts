import { type DecimalString, type IsoDate, type Tenor } from '@rollbook/conventions';
import { choice, day, decimal, flag, keyed, Optional, tenor, text, whole } from '@rollbook/declarations';
import { type QuotedIn } from '@rollbook/indices';
import { type Unit } from '../cells/numbers';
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

  @Optional(choice(['bp', 'percent', 'fraction']), 'The unit of spreads, prices or rates, where the file states none.')
  unit?: Unit;

  @Optional(
    choice(['spread', 'price']),
    'What to read, where the file has both or does not say. For quotes, by default as the family is quoted.',
  )
  quotedIn?: QuotedIn;

  @Optional(
    keyed(text(), text(), { max: 2000 }),
    "The file's own names for indices, rates or entities, each with the name it has here.",
  )
  map?: Readonly<Record<string, string>>;

  @Optional(day(), 'Annex: the date of the roll. By default, as the file or the schedule gives it.')
  date?: IsoDate;

  @Optional(whole({ min: 1, max: 2000 }), 'Annex: the number of names, where it is not the usual one.')
  size?: number;

  @Optional(decimal({ min: 0 }), "Annex: the coupon in basis points. By default the family's.")
  couponBp?: DecimalString;

  @Optional(decimal({ min: 0 }), "Annex: the recovery assumed in pricing, in percent. By default the family's.")
  recoveryPct?: DecimalString;

  @Optional(flag(), 'Annex: fill the draft of the series, and leave it to be launched later.')
  draft?: boolean;

  @Optional(text({ picker: 'book' }), 'Trades: the book, where the file names none.')
  book?: string;

  @Optional(text({ maxLength: 2000 }), 'Why. Needed where the file changes a value that is already recorded.')
  reason?: string;
}
