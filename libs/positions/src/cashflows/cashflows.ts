import { compareText } from '@rollbook/conventions';
import { type Facts, type Note } from '@rollbook/declarations';
import { type TradeFilter } from '../fields';
import { isOwnedBy } from '../owners/owner';
import { findBooking } from '../positions/booking';
import { requireBooking, requireKnownOwner, tradesEverOwned, unlessUnreadable } from '../positions/look-up';
import { adjustedFlows, settledFlows } from '../settlement/adjustments';
import { CashflowSettled } from '../settlement/settlement-facts';
import { positionId, tradeOfId } from '../trades/ids';
import { computedFlows } from './computed-flows';
import { type Flow, isWithin, type Window } from './flow';

/** The flows of a trade and its parts, with those settled as they were paid. */
export function flowsOfTrade(facts: Facts, trade: string, window: Window): Flow[] {
  if (facts.within(CashflowSettled, { trade }).length === 0) {
    return computedFlows(facts, findBooking(facts, trade), window);
  }
  return adjustedFlows(facts, trade, window.through).filter(({ date }) => isWithin(window, date));
}

/** Like `flowsOfTrade`, but a trade whose positions cannot be worked out gives its settled flows and a note. */
export function readableFlows(facts: Facts, trade: string, window: Window, note?: Note): Flow[] {
  return unlessUnreadable(trade, note, () => flowsOfTrade(facts, trade, window)) ?? settledFlows(facts, trade, window);
}

/** A trade that was voided, or corrected into another book, still counts where it has settled cash. */
export function tradesWithFlows(facts: Facts, filter: TradeFilter): string[] {
  const id = filter.trade;
  if (id !== undefined) {
    const trade = tradeOfId(id);
    const hasSettled = facts.within(CashflowSettled, { trade }).some(({ data }) => positionId(data) === id);
    return [hasSettled ? trade : requireBooking(facts, id).trade];
  }
  const trades = new Set(tradesEverOwned(facts, filter));
  for (const { data } of facts.all(CashflowSettled)) if (isOwnedBy(filter, data)) trades.add(data.trade);
  if (trades.size === 0) requireKnownOwner(facts, filter);
  return [...trades].sort(compareText);
}

/** Trade by trade, in the order of their ids. */
export function* flowsIn(facts: Facts, filter: TradeFilter, window: Window, note?: Note): Generator<Flow> {
  for (const trade of tradesWithFlows(facts, filter)) {
    // If one trade was asked for and there is no way to give a note, an unreadable trade is refused rather than
    // skipped.
    const flows =
      filter.trade !== undefined && !note
        ? flowsOfTrade(facts, trade, window)
        : readableFlows(facts, trade, window, note);
    for (const flow of flows) {
      if ((filter.trade ?? flow.id) === flow.id && isOwnedBy(filter, flow)) yield flow;
    }
  }
}
