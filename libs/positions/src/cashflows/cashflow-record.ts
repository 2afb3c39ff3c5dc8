import { type DecimalString, moneyString, sumOf } from '@rollbook/conventions';
import { type Explanation, type Facts } from '@rollbook/declarations';
import { term } from '../amounts/workings';
import { findBooking } from '../positions/booking';
import { tradeOfId } from '../trades/ids';
import { type CashflowKeys, explanationOf, requireFlow } from './cashflow-explainer';
import { flowsIn } from './cashflows';
import { computedFlows } from './computed-flows';
import { ALL_DATES, isNamed } from './flow';

export interface CashflowRecord {
  /** The confirmations of the flow and of its adjustments, in the order of the log. */
  readonly settled: readonly { readonly logPosition: number; readonly value: DecimalString }[];
  /** The flow as the rules give it now, whatever was paid. */
  readonly owed: Explanation;
}

/** What was paid for a flow, and what is owed for it. Keys that name an adjustment give the flow that it corrects. */
export function cashflowRecord(facts: Facts, keys: CashflowKeys): CashflowRecord {
  const named = requireFlow(facts, keys);
  const { id, currency, adjusts: name = named.flow } = named;
  const rows = [...flowsIn(facts, { trade: id }, ALL_DATES)].filter(({ flow, adjusts }) => (adjusts ?? flow) === name);
  const settled = rows
    .flatMap(({ confirmation: logPosition, amount }) =>
      logPosition === undefined ? [] : { logPosition, value: moneyString(amount, currency) },
    )
    .sort((a, b) => a.logPosition - b.logPosition);
  const due = computedFlows(facts, findBooking(facts, tradeOfId(id)), ALL_DATES).find(
    (flow) => flow.id === id && flow.currency === currency && isNamed(flow, name),
  );
  const original = rows.find(({ flow }) => flow === name) ?? named;
  const workings = due?.workings() ?? {
    terms: [term('owed', 0, `${name} is no longer due`)],
    sources: rows.flatMap((row) => row.workings().sources),
  };
  return { settled, owed: explanationOf(original, sumOf(rows.map(({ amount }) => amount)), workings) };
}
