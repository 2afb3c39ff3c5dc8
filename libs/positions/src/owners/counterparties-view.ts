import { compareText, getOrCreate } from '@rollbook/conventions';
import { column, defineView, NoKeys } from '@rollbook/declarations';
import { bookingsIn } from '../positions/look-up';
import { ownerOn } from './owner';

export const counterpartiesView = defineView({
  name: 'counterparties',
  summary: 'Every dealer or clearing house that a trade was booked with or transferred to.',
  keys: NoKeys,
  example: {},
  columns: {
    counterparty: column.text('The dealer or clearing house.'),
    trades: column.whole('The trades and options that it has on the as-of date, whatever their date or state.'),
  },
  rowKey: ['counterparty'],
  rows(facts, _keys, { asOf, note }) {
    const rows = new Map<string, { counterparty: string; trades: number }>();
    for (const booking of bookingsIn(facts, {}, note)) {
      const current = ownerOn(booking, asOf);
      for (const owner of booking.owners) {
        const { counterparty } = owner;
        if (counterparty === undefined) continue;
        const row = getOrCreate(rows, counterparty, () => ({ counterparty, trades: 0 }));
        if (owner === current) row.trades++;
      }
    }
    return [...rows.values()].sort((a, b) => compareText(a.counterparty, b.counterparty));
  },
  everyKey: () => [{}],
});
