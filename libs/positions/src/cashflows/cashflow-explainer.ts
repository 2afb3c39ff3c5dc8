import { type IsoDate, listed, moneyString, nameKey, Refusal } from '@rollbook/conventions';
import { choice, day, defineExplainer, Optional, text } from '@rollbook/declarations';
import { combined } from '../amounts/workings';
import { PositionFields } from '../fields';
import { flowsIn } from './cashflows';
import { ALL_DATES, FLOW_KINDS, type FlowKind } from './flow';

class CashflowKeys extends PositionFields {
  @Optional(text({ maxLength: 500 }), 'The flow as the cashflows view names it. Or pick one by kind and date.')
  flow?: string;

  @Optional(choice(FLOW_KINDS), 'The kind of the flow.')
  kind?: FlowKind;

  @Optional(day(), 'The date of the flow.')
  date?: IsoDate;
}

export const cashflowExplainer = defineExplainer({
  name: 'cashflow',
  summary:
    'One cash flow: its face, factor, price or day count, and for a settled one, what was known when it was paid.',
  keys: CashflowKeys,
  example: { trade: 'T-1', flow: 'coupon:2020-06' },
  explain(facts, { trade, flow: name, kind, date }) {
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
    return {
      figure: `The cash flow ${flow.flow} of ${trade} on ${flow.date}, in ${flow.currency}`,
      value: moneyString(flow.amount, flow.currency),
      ...combined(flow.workings()),
    };
  },
});
