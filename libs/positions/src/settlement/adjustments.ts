import { Decimal, getOrCreate, groupBy, type IsoDate, laterOf, moneyString, sumOf, ZERO } from '@rollbook/conventions';
import { type Fact, type Facts } from '@rollbook/declarations';
import { calendarOf } from '@rollbook/indices';
import { combined, term, type Workings } from '../amounts/workings';
import { computedFlows } from '../cashflows/computed-flows';
import { ALL_DATES, cashSettlement, type Flow, flowKey, isWithin, type Window } from '../cashflows/flow';
import { CASH_RULES_VERSION, type CashRules, cashRulesNumbered } from '../cashflows/rules-version';
import { ownerOn, ownersOf } from '../owners/owner';
import { findBooking } from '../positions/booking';
import { findDeal, unlessUnreadable } from '../positions/look-up';
import { positionId, tradeOfId } from '../trades/ids';
import { dayOfCorrection } from './adjustment-date';
import { CashflowSettled, type Settlement } from './settlement-facts';

/** The settlements of each flow and of its adjustments. */
type Paid = ReadonlyMap<string, readonly Fact<Settlement>[]>;

/** The key of the flow that a settlement paid, or paid an adjustment to. */
export const keyPaid = ({ data }: Fact<Settlement>): string =>
  flowKey({ id: positionId(data), flow: data.adjusts ?? data.flow });

/** Flows as the rules gave them in some state of the ledger. */
export type FlowsAt = (then: Facts, window: Window) => readonly Flow[];

/**
 * The flows that the rules give in a window. If a paid flow is not among them, its date may have been corrected, so
 * all dates are searched. A flow whose currency has changed since it was paid counts as a new flow.
 */
function flowsOwed(facts: Facts, flowsAt: FlowsAt, paid: Paid, window: Window): Map<string, Flow> {
  const owed = new Map<string, Flow>();
  for (const flow of flowsAt(facts, window)) {
    const { currency } = paid.get(flowKey(flow))?.[0]?.data ?? flow;
    const own = currency === flow.currency ? flow : { ...flow, flow: `${flow.flow}:${flow.currency}` };
    owed.set(flowKey(own), own);
  }
  const isComplete = window === ALL_DATES || [...paid.keys()].every((key) => owed.has(key));
  return isComplete ? owed : flowsOwed(facts, flowsAt, paid, ALL_DATES);
}

function settledFlow(facts: Facts, { data, logPosition }: Fact<Settlement>): Flow {
  const { trade, part, rulesVersion, ...paid } = data;
  const id = positionId(data);
  const workings = (): Workings => {
    const then = adjustedFlows(facts.at(logPosition - 1), trade, paid.date, cashRulesNumbered(rulesVersion)).find(
      (each) => each.id === id && each.flow === paid.flow,
    );
    const settled = term(
      'settled',
      paid.amount,
      `on ${paid.settlementDate}, under version ${rulesVersion} of the rules`,
    );
    return combined(then?.workings() ?? {}, { terms: [settled], sources: [logPosition] });
  };
  return { ...paid, id, amount: new Decimal(paid.amount), confirmation: logPosition, rulesVersion, workings };
}

export function settledFlows(facts: Facts, trade: string, window: Window): Flow[] {
  const settlements = facts.within(CashflowSettled, { trade }).filter(({ data }) => isWithin(window, data.date));
  return settlements.map((settlement) => settledFlow(facts, settlement));
}

/** What has since replaced or voided the facts behind a settled flow. */
function correctionsOf(facts: Facts, sources: readonly number[]): number[] {
  return sources.flatMap((logPosition) => {
    const fact = facts.event(logPosition);
    let latest = fact && facts.book.table(fact.type).latest(fact.data);
    while (latest && latest.logPosition > facts.logPosition) latest = latest.previous;
    return latest && latest !== fact ? latest.logPosition : [];
  });
}

/** The difference between what a flow should be and all that has been paid for it. */
function adjustment(
  facts: Facts,
  rows: readonly Flow[],
  owed: Flow | undefined,
  datedBy: (due: Decimal) => IsoDate,
): Flow[] {
  const original = rows.find(({ adjusts }) => adjusts === undefined);
  const [due, paid] = [owed?.amount ?? ZERO, sumOf(rows.map(({ amount }) => amount))];
  if (!original || due.eq(paid)) return [];
  const { id, flow: adjusts, currency, centres, entity } = original;
  const date = laterOf(datedBy(due), original.date);
  const number = Math.max(0, ...rows.map(({ flow }) => Number(/^adjustment:(\d+):/.exec(flow)?.[1] ?? 0))) + 1;
  const paidUnder = original.rulesVersion ?? CASH_RULES_VERSION;
  const workings = (): Workings =>
    combined(owed?.workings() ?? {}, {
      terms: [
        term('owed', moneyString(due, currency), owed ? `${adjusts} as now known` : `${adjusts} is no longer due`),
        ...rows.map((row) =>
          term('paid', moneyString(row.amount, currency), `${row.flow}, settled on ${row.settlementDate}`),
        ),
        ...(paidUnder < CASH_RULES_VERSION
          ? [term('rules', CASH_RULES_VERSION, `it was paid under version ${paidUnder} of the rules`)]
          : []),
        term('adjustment', moneyString(due.minus(paid), currency), 'owed − paid'),
      ],
      sources: [...rows.flatMap((row) => row.confirmation ?? []), ...correctionsOf(facts, original.workings().sources)],
    });
  const settlementDate = cashSettlement(calendarOf(facts, centres), date);
  const flow = `adjustment:${number}:${adjusts}`;
  const deal = findDeal(facts, tradeOfId(id));
  const { book, counterparty } = deal ? ownerOn({ owners: ownersOf(facts, deal) }, date) : original;
  const amount = due.minus(paid);
  return [
    {
      id,
      flow,
      kind: 'adjustment',
      book,
      counterparty,
      date,
      settlementDate,
      currency,
      centres,
      amount,
      entity,
      adjusts,
      workings,
    },
  ];
}

/** A settled flow stands as it was paid, and any difference since is an adjustment. */
export function applySettlements(
  facts: Facts,
  settlements: readonly Fact<Settlement>[],
  flowsAt: FlowsAt,
  window: Window,
): Flow[] {
  const paid = groupBy(settlements, keyPaid);
  const states = new Map<number, Map<string, Flow>>();
  const owedAt = (then: Facts) => getOrCreate(states, then.logPosition, () => flowsOwed(then, flowsAt, paid, window));

  const owed = owedAt(facts);
  const flows: Flow[] = [];
  for (const [key, payments] of paid) {
    const rows = payments.map((settlement) => settledFlow(facts, settlement));
    const last = payments.reduce((a, b) => (a.logPosition > b.logPosition ? a : b));
    const datedBy = (due: Decimal): IsoDate =>
      dayOfCorrection(
        facts,
        last,
        (owed.get(key) ?? last.data).date,
        (then) =>
          unlessUnreadable(last.data.trade, undefined, () => owedAt(then).get(key)?.amount ?? ZERO)?.eq(due) === true,
      );
    flows.push(...rows, ...adjustment(facts, rows, owed.get(key), datedBy));
  }
  for (const [key, flow] of owed) if (!paid.has(key)) flows.push(flow);
  return flows;
}

/** All of a trade's flows, at least up to a date, with those settled as they were paid. */
export function adjustedFlows(facts: Facts, trade: string, date: IsoDate, rules?: CashRules): Flow[] {
  const settlements = facts.within(CashflowSettled, { trade });
  const through = settlements.map(({ data }) => data.date).reduce(laterOf, date);
  const flowsAt: FlowsAt = (then, window) => computedFlows(then, findBooking(then, trade, { rules }), window, rules);
  return applySettlements(facts, settlements, flowsAt, { ...ALL_DATES, through });
}
