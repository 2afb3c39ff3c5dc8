import { type Row } from '@rollbook/client';
import { addDays } from '../../format/times';
import { seriesNamed, textOf } from '../../format/words';

/**
 * What an item of the agenda settles of its command's fields. The view gives them only inside its sentences,
 * whose shape goes with the item's kind: one command may deal with items of several kinds.
 */
export function fieldsFor(item: Row, asOf: string): Partial<Row> {
  const subject = textOf(item.subject);
  switch (item.kind) {
    case 'roll':
      return seriesNamed(subject);
    case 'auction':
      return { .../^(?<entity>.+) \((?<tier>[a-z-]+)\)$/.exec(subject)?.groups };
    case 'publication':
    case 'restatement':
      return { benchmark: subject, through: /\d{4}-\d\d-\d\d/.exec(textOf(item.detail))?.[0] };
    case 'rebalance':
      return { benchmark: subject, date: item.due };
    case 'coupon':
    case 'payment':
      // An overdue item sums all that is overdue, and is dated by the oldest of it.
      return {
        book: subject.replace(/ [A-Z]{3}$/, ''),
        through: item.status === 'overdue' ? addDays(asOf, -1) : item.due,
      };
    default:
      return {};
  }
}
