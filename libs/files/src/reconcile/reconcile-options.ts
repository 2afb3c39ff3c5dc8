import { CURRENCIES, type Currency, type DecimalString, type IsoDate, type Tenor } from '@rollbook/conventions';
import { choice, day, decimal, keyed, Optional, tenor, text, whole } from '@rollbook/declarations';
import { TableOptions } from '../tables/table-options';

/** Which part of the ledger another party's file covers, and how closely it must agree. */
export class ReconcileOptions extends TableOptions {
  @Optional(text({ picker: 'family' }), 'Only this index family. It also stands in where the file names none.')
  family?: string;

  @Optional(
    whole({ min: 1, max: 9999, picker: 'series' }),
    'Only this series. It also stands in where the file names none.',
  )
  series?: number;

  @Optional(tenor(), 'Only this tenor. It also stands in where the file names none.')
  tenor?: Tenor;

  @Optional(
    whole({ min: 1, max: 999 }),
    'The version of the annex, where the file names none. By default, the one in force.',
  )
  annexVersion?: number;

  @Optional(text({ picker: 'book' }), 'Only this book. By default, all.')
  book?: string;

  @Optional(text({ picker: 'counterparty' }), 'Only what is dealt with this counterparty. By default, all.')
  counterparty?: string;

  @Optional(choice(CURRENCIES), 'Only cash in this currency. It also stands in where the file names none.')
  currency?: Currency;

  @Optional(text({ picker: 'benchmark' }), 'Only this benchmark. It also stands in where the file names none.')
  benchmark?: string;

  @Optional(day(), 'The first day that the file covers. By default, it is held against all of history.')
  since?: IsoDate;

  @Optional(
    decimal({ min: 0 }),
    'The largest gap that is no break: in money, in percent of weight, or in points of a level. By default one minor unit of money, else half of the last place printed.',
  )
  tolerance?: DecimalString;

  @Optional(decimal({ min: 0 }), 'The largest gap in a mark that is no break, in basis points of notional. Default 1.')
  markToleranceBp?: DecimalString;

  @Optional(keyed(text(), text(), { max: 2000 }), "The file's own names and words, each with the one it has here.")
  map?: Readonly<Record<string, string>>;
}
