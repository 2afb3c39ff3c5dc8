import { addDays, type IsoDate } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { INDEX_FACTS } from '@rollbook/indices';
import { DiscountCurveRecorded, FixingRecorded } from '@rollbook/market-data';
import { flowsOfTrade } from '../cashflows/cashflows';
import { computedFlows } from '../cashflows/computed-flows';
import { type Flow, isWithin, type Window } from '../cashflows/flow';
import { type Booking } from '../positions/booking';
import { RestructuringTriggered } from '../restructuring/trigger-facts';
import { CashflowSettled } from '../settlement/settlement-facts';

const SHARED_TYPES = new Set([...INDEX_FACTS, RestructuringTriggered].map(({ type }) => type));

/** An adjustment is dated by the day on which its cause was recorded. These are the possible causes in a window. */
function causesIn(facts: Facts, { from, through }: Window) {
  const atEndOf = (date: IsoDate): Facts => facts.at(facts.book.positionAt(`${date}T23:59:59.999Z`));
  const [trades, rateDays] = [new Set<unknown>(), new Set<IsoDate>()];
  let isShared = false;
  for (const fact of atEndOf(through).changesFrom(atEndOf(addDays(from, -1)))) {
    if (FixingRecorded.is(fact) || DiscountCurveRecorded.is(fact)) rateDays.add(fact.data.date);
    isShared ||= SHARED_TYPES.has(fact.type);
    trades.add((fact.data as { readonly trade?: unknown }).trade);
  }
  return { isShared, trades, rateDays };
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
