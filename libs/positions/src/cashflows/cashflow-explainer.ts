import { type Decimal, type IsoDate, listed, moneyString, nameKey, Refusal } from '@rollbook/conventions';
import { choice, day, defineExplainer, type Explanation, type Facts, Optional, text } from '@rollbook/declarations';
import { combined, type Workings } from '../amounts/workings';
import { PositionFields } from '../fields';
import { flowsIn } from './cashflows';
import { ALL_DATES, type Flow, FLOW_KINDS, type FlowKind } from './flow';

export class CashflowKeys extends PositionFields {
  @Optional(text({ maxLength: 500 }), 'The flow as the cashflows view names it. Or pick one by kind and date.')
  flow?: string;

  @Optional(choice(FLOW_KINDS), 'The kind of the flow.')
  kind?: FlowKind;

  @Optional(day(), 'The date of the flow.')
  date?: IsoDate;
}

export function requireFlow(facts: Facts, { trade, flow: name, kind, date }: CashflowKeys): Flow {
  const flows = [...flowsIn(facts, { trade }, ALL_DATES)];
  const fitting = flows.filter(
    (each) =>
      nameKey(name ?? each.flow) === nameKey(each.flow) &&
      (kind ?? each.kind) === each.kind &&
      (date ?? each.date) === each.date,
  );
  const [flow] = fitting;
  if (!flow || fitting.length > 1) {
    const choices = listed(
      (flow ? fitting : flows).map((each) => `${each.flow} (${each.date})`),
      'or',
      30,
    );
    const fault = flow ? `${trade} has ${fitting.length} such cash flows.` : `${trade} has no such cash flow.`;
    const message = choices === '' ? fault : `${fault} Give flow as one of ${choices}.`;
    throw new Refusal(flow ? 'ambiguous-flow' : 'unknown-flow', message, { field: 'flow' });
  }
  return flow;
}

export function explanationOf({ id, flow, date, currency }: Flow, amount: Decimal, workings: Workings): Explanation {
  return {
    figure: `The cash flow ${flow} of ${id} on ${date}, in ${currency}`,
    value: moneyString(amount, currency),
    ...combined(workings),
  };
}

export const cashflowExplainer = defineExplainer({
  name: 'cashflow',
  summary:
    'One cash flow: its face, factor, price or day count, and for a settled one, what was known when it was paid.',
  keys: CashflowKeys,
  example: { trade: 'T-1', flow: 'coupon:2020-06' },
  explain(facts, keys) {
    const flow = requireFlow(facts, keys);
    return explanationOf(flow, flow.amount, flow.workings());
  },
});
