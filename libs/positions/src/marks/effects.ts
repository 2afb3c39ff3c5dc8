import { compareText, type IsoDate } from '@rollbook/conventions';
import {
  type Effect,
  effectOnRows,
  type Facts,
  MOST_CHANGES_SHOWN,
  type Preview,
  sameRow,
} from '@rollbook/declarations';
import { OptionBooked } from '../options/option-facts';
import { readableBooking } from '../positions/look-up';
import { RowList } from '../previews/row-list';
import { TradeBooked } from '../trades/trade-facts';
import { lastDayReached } from './inputs-changed';
import { idOf, openAmong } from './markable';
import { Marks } from './marks';
import { ValuationTotals, valuationTotalsView } from './valuation-totals-view';
import { valuationRow, valuationsView } from './valuations-view';
import { type Valued, valuerOf } from './valuer';

/** The deals whose marks the changed inputs can move, and the latest date of those inputs. */
function dealsToMark({ before, after, changes }: Preview): { trades: string[]; asOf: IsoDate | undefined } {
  const reached = lastDayReached(after, changes);
  const trades: string[] = [];
  let asOf: IsoDate | undefined;
  // A deal that the preview itself books has no mark to move, which keeps a large import quick.
  for (const { data } of reached ? [...before.all(TradeBooked), ...before.all(OptionBooked)] : []) {
    const { trade, family, series, tenor } = data;
    const date = reached?.of(family, series, tenor);
    if (date === undefined) continue;
    trades.push(trade);
    if (asOf === undefined || date > asOf) asOf = date;
  }
  return { trades: trades.sort(compareText), asOf };
}

/** Values a trade's open positions in one state of the ledger. */
function valuerIn(facts: Facts, asOf: IsoDate): (trade: string) => Valued[] {
  const value = valuerOf(new Marks(facts, asOf), () => undefined);
  return (trade) => {
    const booking = readableBooking(facts, trade);
    return booking ? Array.from(openAmong(booking, asOf), value) : [];
  };
}

/** The marks that a quote, rate, correlation or volatility would move on its own day, and their sums by book. */
export function marksEffects(preview: Preview): Effect[] {
  const { trades, asOf } = dealsToMark(preview);
  if (asOf === undefined) return [];
  const [valueBefore, valueAfter] = [valuerIn(preview.before, asOf), valuerIn(preview.after, asOf)];
  const [totalsBefore, totalsAfter] = [new ValuationTotals(asOf), new ValuationTotals(asOf)];
  const rows = new RowList(`Marks on ${asOf}`, valuationsView, MOST_CHANGES_SHOWN);
  for (const trade of trades) {
    const earlier = valueBefore(trade);
    for (const after of valueAfter(trade)) {
      const before = earlier.find(({ item }) => idOf(item) === idOf(after.item));
      if (!before) continue;
      const pair = () => [valuationRow(before, asOf), valuationRow(after, asOf)] as const;
      if (before.clean === after.clean && sameRow(...pair())) continue;
      rows.add(pair);
      totalsBefore.add(before);
      totalsAfter.add(after);
    }
  }
  const totalsAt = (facts: Facts) => (facts === preview.before ? totalsBefore : totalsAfter).rows;
  const byBook = effectOnRows(`The marks that move on ${asOf}, by book`, valuationTotalsView, {}, preview, totalsAt);
  // These sums leave out the marks that stay, so they are not the view's own rows.
  return [{ ...byBook, view: undefined }, rows.effect];
}
