import { addDays, type Decimal, FIRST_DATE, ZERO } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { flowsIn } from '../cashflows/cashflows';
import { type Flow, type Window } from '../cashflows/flow';
import { tradesSettledByBook } from '../settlement/settlement-facts';

/** No flow settles this long after its date, whatever the holidays. */
const MOST_DAYS_TO_SETTLE = 21;

/**
 * The unconfirmed flows that settle within a window. With `overdue`, also those from before it, but
 * only in books that confirm their flows: in any other, every flow ever paid would count.
 */
export function* flowsDue(facts: Facts, book: string | undefined, window: Window, overdue: boolean): Generator<Flow> {
  const confirming = tradesSettledByBook(facts);
  const looksBack = overdue && (book === undefined ? confirming.size > 0 : confirming.has(book));
  const from = looksBack ? FIRST_DATE : addDays(window.from, -MOST_DAYS_TO_SETTLE);
  for (const flow of flowsIn(facts, { book }, { from, through: window.through })) {
    if (flow.confirmation !== undefined || flow.settlementDate > window.through) continue;
    if (flow.settlementDate >= window.from || (overdue && confirming.has(flow.book))) yield flow;
  }
}

export class Payments {
  flows = 0;
  receive = ZERO;
  pay = ZERO;

  add({ amount }: Flow): void {
    this.flows++;
    if (amount.isPositive()) this.receive = this.receive.plus(amount);
    else this.pay = this.pay.minus(amount);
  }

  get net(): Decimal {
    return this.receive.minus(this.pay);
  }
}
