import { type Facts } from '@rollbook/declarations';
import { optionFlows } from '../options/option-flows';
import { type Booking } from '../positions/booking';
import { type Flow, type Window } from './flow';
import { positionFlows } from './position-flows';
import { CASH_RULES_VERSION, type CashRules } from './rules-version';

const withFirstRulesName = (flow: Flow): Flow =>
  flow.kind === 'coupon' ? { ...flow, flow: `coupon:${flow.date.slice(0, 7)}` } : flow;

/** A booking's flows as the rules give them, whatever has been settled. */
export function computedFlows(
  facts: Facts,
  booking: Booking | undefined,
  window: Window,
  rules: CashRules = CASH_RULES_VERSION,
): Flow[] {
  const flows = booking?.option ? optionFlows(facts, booking.option, window, rules) : [];
  for (const position of booking?.positions ?? []) flows.push(...positionFlows(facts, position, window));
  return rules === 1 ? flows.map(withFirstRulesName) : flows;
}
