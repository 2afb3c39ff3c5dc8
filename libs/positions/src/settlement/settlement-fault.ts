import { asStored, capitalised, Decimal, listed, moneyString, sumOf, ZERO } from '@rollbook/conventions';
import { differences, type Fact, type Facts, unlessRefused } from '@rollbook/declarations';
import { computedFlows } from '../cashflows/computed-flows';
import { ALL_DATES, type Flow, isNamed, type Window } from '../cashflows/flow';
import { type CashRules, cashRulesNumbered } from '../cashflows/rules-version';
import { findBooking } from '../positions/booking';
import { positionId } from '../trades/ids';
import { adjustedFlows } from './adjustments';
import { CashflowSettled, type Settlement, settlementOf } from './settlement-facts';

/** The flows that the rules gave under a name. */
function flowsNamed(known: Facts, data: Settlement, name: string, rules: CashRules, window: Window): Flow[] {
  const flows = computedFlows(known, findBooking(known, data.trade, { rules }), window, rules);
  return flows
    .filter((flow) => flow.id === positionId(data) && isNamed(flow, name))
    .map((flow) => ({ ...flow, flow: name }));
}

/**
 * Checks an adjustment that was settled under version 1 of the rules. Only its amount can be checked, and where a month
 * had two coupons it may belong to either.
 */
function firstRulesAdjustmentFault(known: Facts, data: Settlement, adjusts: string): string | undefined {
  const paid = known
    .within(CashflowSettled, data)
    .map((each) => each.data)
    .filter((each) => each.part === data.part && (each.adjusts ?? each.flow) === adjusts);
  if (paid[0]?.currency !== data.currency) return `adjusts ${adjusts}, which had not been settled in ${data.currency}.`;
  const owed = flowsNamed(known, data, adjusts, 1, ALL_DATES).filter(({ currency }) => currency === data.currency);
  const total = sumOf(paid.map(({ amount }) => new Decimal(amount)));
  const amounts = (owed.length > 0 ? owed : [{ amount: ZERO }]).map(({ amount }) =>
    moneyString(amount.minus(total), data.currency),
  );
  return amounts.includes(data.amount)
    ? undefined
    : `is ${data.amount}, but the facts known then give ${listed(amounts, 'or')}.`;
}

function faultOf(known: Facts, data: Settlement): string | undefined {
  const { trade, flow: name, date, adjusts, rulesVersion } = data;
  const rules = cashRulesNumbered(rulesVersion);
  if (!rules) return `is stamped with rules version ${rulesVersion}, which this release does not have.`;
  if (rules > 1 && known.find(CashflowSettled, data)) return 'replaces an earlier settlement of the same flow.';
  if (rules === 1 && adjusts !== undefined) return firstRulesAdjustmentFault(known, data, adjusts);

  const flows =
    adjusts === undefined
      ? flowsNamed(known, data, name, rules, { from: date, through: date })
      : adjustedFlows(known, trade, date, rules).filter(({ id, flow }) => id === positionId(data) && flow === name);
  const faults = flows.map((flow) => differences(data, asStored({ ...settlementOf(flow), rulesVersion })));
  if (faults.some((each) => each.length === 0)) return undefined;
  return faults[0]
    ? `is not what the facts known then give: it has ${listed(faults[0])}.`
    : `is of ${data.amount} on ${date}, but the facts known then give no such flow.`;
}

/**
 * What is wrong with an event that confirms a flow as settled, in a sentence. The flow is worked out again from
 * the facts known just before it, under the version of the rules stamped on it. Undefined for any other event.
 */
export function settlementFault(facts: Facts, event: Fact): string | undefined {
  if (!CashflowSettled.is(event)) return undefined;
  let refusal: string | undefined;
  const fault = unlessRefused(
    (message) => (refusal = `could not have been worked out: ${message}`),
    () => faultOf(facts.at(event.logPosition - 1), event.data),
  );
  const found = fault ?? refusal;
  return found && `${capitalised(facts.describe(event))} ${found}`;
}
