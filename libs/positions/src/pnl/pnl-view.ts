import { counted, type Currency, earlierOf, type IsoDate, LAST_DATE } from '@rollbook/conventions';
import { type Cell, choice, column, defineView, Optional } from '@rollbook/declarations';
import { Totals } from '../books/totals';
import { NO_COUNTERPARTY } from '../owners/owner';
import { addFigures, FIGURE_COLUMNS, figureCells, type Figures, figuresOf, noFigures } from './figures';
import { type Grouping, GROUPINGS, groupOf, periodUpTo, pnlIn, PnlKeys, startOf } from './pnl';

class GroupedPnlKeys extends PnlKeys {
  @Optional(choice(GROUPINGS), 'What each row is for, within its currency. By default, trade.')
  by?: Grouping;
}

const columns = {
  trade: column.text('The id of the position or option, in rows by trade.'),
  book: column.text('The book, in rows by book. For a trade, the last that had it in the period.'),
  counterparty: column.text('The counterparty, in rows by counterparty. For a trade, the last in the period.'),
  ...FIGURE_COLUMNS,
  from: column.date("The close that it starts from. In a sum, the earliest of its trades'."),
};

type Sum = Figures & { from: IsoDate };

const newSum = (): Sum => ({ ...noFigures(), from: LAST_DATE });

function totalNote(currency: Currency, sum: Sum): string {
  const { price, carry, defaults, adjustments, total, missing, stale } = figureCells(sum, currency);
  const parts = `price ${price ?? 'unknown'}, carry ${carry}, defaults ${defaults}, adjustments ${adjustments}`;
  const gaps = [
    missing > 0 ? ` The total and the price leave out ${counted(missing, 'trade')} with no mark.` : '',
    stale > 0 ? ` A mark is stale for ${counted(stale, 'trade')}.` : '',
  ];
  return `Total in ${currency}: ${total ?? 'unknown'} (${parts}).${gaps.join('')}`;
}

export const pnlView = defineView({
  name: 'pnl',
  summary: 'P&L from one close to the as-of date, split into price, carry, defaults and adjustments.',
  keys: GroupedPnlKeys,
  example: { book: 'main', by: 'book' },
  columns,
  rowKey: ['trade', 'book', 'counterparty', 'currency'],
  rows(facts, keys, { asOf, note }) {
    const { by = 'trade' } = keys;
    const rows: Record<keyof typeof columns, Cell>[] = [];
    const [groups, totals] = [new Totals<[string, Currency], Sum>(newSum), new Totals<[Currency], Sum>(newSum)];
    for (const stretches of pnlIn(
      facts,
      { filter: keys, by, periodsFor: periodUpTo(asOf, startOf(keys, asOf)) },
      note,
    )) {
      const { id: trade, currency, period } = stretches.at(-1) ?? stretches[0];
      const [figures, { from }] = [figuresOf(stretches), period.partOf];
      addFigures(totals.of(currency), figures);
      if (by === 'trade') {
        const { book, counterparty = null } = period.owner;
        rows.push({ trade, book, counterparty, ...figureCells(figures, currency), from });
      } else {
        const sum = groups.of(groupOf(by, period.owner), currency);
        addFigures(sum, figures);
        sum.from = earlierOf(sum.from, from);
      }
    }
    for (const [[name, currency], sum] of groups.sorted()) {
      const counterparty = by === 'counterparty' && name !== NO_COUNTERPARTY ? name : null;
      rows.push({
        trade: null,
        book: by === 'book' ? name : null,
        counterparty,
        ...figureCells(sum, currency),
        from: sum.from,
      });
    }
    if (by !== 'currency') for (const [[currency], sum] of totals.sorted()) note(totalNote(currency, sum));
    return rows;
  },
  everyKey: () => [{}],
});
