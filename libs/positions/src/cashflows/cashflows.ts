import { compareText } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type TradeFilter } from '../fields';
import { findBooking } from '../positions/booking';
import { allDeals, requireBooking, unknownBook } from '../positions/look-up';
import { reconciledFlows } from '../settlement/adjustments';
import { CashflowSettled, tradesSettledByBook } from '../settlement/settlement-facts';
import { positionId, tradeOfId } from '../trades/ids';
import { computedFlows } from './computed-flows';
import { type Flow, isWithin, type Window } from './flow';

/** The flows of a trade and its parts, with those settled as they were paid. */
export function flowsOfTrade(facts: Facts, trade: string, window: Window): Flow[] {
  if (facts.within(CashflowSettled, { trade }).length === 0) {
    return computedFlows(facts, findBooking(facts, trade), window);
  }
  return reconciledFlows(facts, trade, window.through).filter(({ date }) => isWithin(window, date));
}

/** A trade that was voided, or moved to another book, still counts where it has settled cash. */
export function tradesWithFlows(facts: Facts, { trade: id, book }: TradeFilter): string[] {
  if (id !== undefined) {
    const trade = tradeOfId(id);
    const hasSettled = facts.within(CashflowSettled, { trade }).some(({ data }) => positionId(data) === id);
    return [hasSettled ? trade : requireBooking(facts, id).trade];
  }
  const trades = new Set<string>();
  for (const deal of allDeals(facts)) if ((book ?? deal.book) === deal.book) trades.add(deal.trade);
  for (const [settledIn, settled] of tradesSettledByBook(facts)) {
    if ((book ?? settledIn) === settledIn) for (const trade of settled) trades.add(trade);
  }
  if (book !== undefined && trades.size === 0) throw unknownBook(facts, book);
  return [...trades].sort(compareText);
}

/** Trade by trade, in the order of their ids. */
export function* flowsIn(facts: Facts, filter: TradeFilter, window: Window): Generator<Flow> {
  for (const trade of tradesWithFlows(facts, filter)) {
    for (const flow of flowsOfTrade(facts, trade, window)) {
      if ((filter.trade ?? flow.id) === flow.id && (filter.book ?? flow.book) === flow.book) yield flow;
    }
  }
}
