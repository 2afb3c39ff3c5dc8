import { choice, Optional, text } from '@rollbook/declarations';
import { DATE_ORDERS, type DateOrder } from '../cells/dates';
import { DECIMAL_MARKS, type DecimalMark } from '../cells/numbers';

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
}
