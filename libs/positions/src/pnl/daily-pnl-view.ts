import { addDays, type Currency, daysBetween, type IsoDate, Refusal, WEEKDAYS } from '@rollbook/conventions';
import { column, day, defineView, Optional } from '@rollbook/declarations';
import { Totals } from '../books/totals';
import { tradesWithFlows } from '../cashflows/cashflows';
import { addFigures, FIGURE_COLUMNS, figureCells, type Figures, figuresOf, noFigures } from './figures';
import { type Period } from './periods';
import { pnlIn, StartKeys, startOf } from './pnl';

const USUAL_DAYS = 30;
const MOST_DAYS = 731;
const MOST_TRADE_DAYS = 5_000_000;

class DailyPnlKeys extends StartKeys {
  @Optional(day(), `The close that it starts from, up to two years back. By default, ${USUAL_DAYS} days before.`)
  from?: IsoDate;
}

/**
 * One period for each weekday, so that Monday's includes the weekend. The last ends on the as-of date, whatever day
 * that is.
 */
function daysFrom(from: IsoDate, asOf: IsoDate): Period[] {
  if (from === asOf) return [];
  const closes = [from, ...WEEKDAYS.openDays(addDays(from, 1), addDays(asOf, -1)), asOf];
  return closes.slice(1).map((through, at) => ({ from: closes[at] as IsoDate, through }));
}

const tooLong = (fault: string): Refusal =>
  new Refusal('too-many-days', `${fault} Give a later from, or ask the pnl view for the whole period.`, {
    field: 'from',
  });

export const dailyPnlView = defineView({
  name: 'daily-pnl',
  summary: 'P&L for each weekday up to the as-of date, by currency: of one book, counterparty or trade, or of all.',
  keys: DailyPnlKeys,
  example: { book: 'main' },
  columns: {
    date: column.date('The close that it ends on. It starts from that of the weekday before.'),
    ...FIGURE_COLUMNS,
  },
  rowKey: ['date', 'currency'],
  rows(facts, keys, { asOf, note }) {
    const from = startOf(keys, asOf) ?? addDays(asOf, -USUAL_DAYS);
    if (daysBetween(from, asOf) > MOST_DAYS) throw tooLong(`from ${from} is more than two years before ${asOf}.`);
    const [periods, trades] = [daysFrom(from, asOf), tradesWithFlows(facts, keys).length];
    if (trades * periods.length > MOST_TRADE_DAYS) {
      throw tooLong(`${trades} trades can be shown for at most ${Math.floor(MOST_TRADE_DAYS / trades)} weekdays.`);
    }
    const days = new Totals<[IsoDate, Currency], Figures>(noFigures);
    for (const stretches of pnlIn(facts, { filter: keys, by: 'currency', periodsFor: () => periods }, note)) {
      const [{ period, currency }] = stretches;
      addFigures(days.of(period.partOf.through, currency), figuresOf(stretches));
    }
    return days.sorted().map(([[date, currency], sum]) => ({ date, ...figureCells(sum, currency) }));
  },
  // This view is left out of the ledger's digest, which covers the last day through the pnl view. A month of days would
  // be slow to verify.
  everyKey: () => [],
});
