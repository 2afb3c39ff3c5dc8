import { choice, keyed, list, Optional, text, whole } from '@rollbook/declarations';
import { DATE_ORDERS, type DateOrder } from '../cells/dates';
import { type Scale, SCALES } from '../cells/money';
import { DECIMAL_MARKS, type DecimalMark, type Unit, UNITS } from '../cells/numbers';

/** What settles how a table is read, where the table itself leaves it open. */
export class TableOptions {
  @Optional(text(), 'The sheet of a workbook to read. By default, the only one that fits.')
  sheet?: string;

  @Optional(choice(DATE_ORDERS), 'How to read dates such as 01/02/2024. By default, settled from the whole column.')
  dateOrder?: DateOrder;

  @Optional(
    choice(DECIMAL_MARKS),
    'The decimal mark in numbers such as 1,234. By default, settled from the whole column.',
  )
  decimal?: DecimalMark;

  @Optional(
    keyed(text(), text()),
    'Which heading, or column letter, holds which field, such as {"entity": "Obligor"}. It outranks any known heading.',
  )
  columns?: Readonly<Record<string, string>>;

  @Optional(whole({ min: 1, max: 2_000_000 }), 'The line of the file that holds the headings, counted from 1.')
  headingRow?: number;

  @Optional(list(text(), { min: 0 }), 'The headings, or letters, of columns that may be left unread.')
  ignore?: readonly string[];

  @Optional(
    keyed(text(), choice([...UNITS, ...Object.keys(SCALES)])),
    'The unit of each column that states none, such as {"Notional": "millions", "Coupon": "percent"}.',
  )
  units?: Readonly<Record<string, Unit | Scale>>;
}
