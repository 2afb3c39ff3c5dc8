import { addDays, type IsoDate } from '@rollbook/conventions';
import { type Facts, subjectOf } from '@rollbook/declarations';
import { flowsOfTrade } from '../cashflows/cashflows';
import { computedFlows } from '../cashflows/computed-flows';
import { type Flow, isWithin, type Window } from '../cashflows/flow';
import { RATE_FACTS } from '../dependencies/reaches';
import { TRADE_FACTS } from '../dependencies/trade-fact-types';
import { type Booking } from '../positions/booking';
import { logPositionAtEndOf, SHARED_FACTS } from '../settlement/adjustment-date';
import { CashflowSettled } from '../settlement/settlement-facts';

/** An adjustment is dated by the day on which its cause was recorded. These are the possible causes in a window. */
function causesIn(facts: Facts, { from, through }: Window) {
  const known = facts.at(logPositionAtEndOf(facts, through));
  const start = logPositionAtEndOf(facts, addDays(from, -1));
  // It asks by type, because a long window may hold millions of quotes.
  const recorded = <Data>(types: readonly { readonly type: string }[]): Data[] =>
    types.flatMap((type) => known.events(type, start)).map((event) => subjectOf(event).data as Data);
  return {
    isShared: recorded(SHARED_FACTS).length > 0,
    trades: new Set(recorded<{ trade: string }>(TRADE_FACTS).map(({ trade }) => trade)),
    rateDays: new Set(recorded<{ date: IsoDate }>(RATE_FACTS).map(({ date }) => date)),
  };
}

/**
 * Gives the flows of each trade in one window. Looking for adjustments means recomputing a trade's settled flows,
 * which is most of the work in an old book. So it is skipped where nothing in the window can have caused one.
 */
export function windowFlows(facts: Facts, window: Window): (trade: string, booking: Booking | undefined) => Flow[] {
  let causes: ReturnType<typeof causesIn> | undefined;
  return (trade, booking) => {
    const computed = computedFlows(facts, booking, window);
    const settled = facts.within(CashflowSettled, { trade });
    if (settled.length === 0) return computed;
    const { isShared, trades, rateDays } = (causes ??= causesIn(facts, window));
    const isQuiet =
      computed.length === 0 &&
      !isShared &&
      !trades.has(trade) &&
      !settled.some(({ data }) => isWithin(window, data.date) || rateDays.has(data.date)) &&
      !booking?.positions.some(({ lots }) => lots.some(({ date }) => rateDays.has(date)));
    return isQuiet ? computed : flowsOfTrade(facts, trade, window);
  };
}
