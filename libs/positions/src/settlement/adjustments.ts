import { groupBy, type IsoDate, laterOf } from '@rollbook/conventions';
import { type Fact, type Facts } from '@rollbook/declarations';
import { calendarOf } from '@rollbook/indices';
import { type Cash, cashString, parseCash } from '../amounts/cash';
import { combined, term, type Workings } from '../amounts/workings';
import { computedFlows } from '../cashflows/computed-flows';
import { ALL_DATES, cashSettlement, type Flow, flowKey } from '../cashflows/flow';
import { findBooking } from '../positions/booking';
import { positionId } from '../trades/ids';
import { dayOfCorrection } from './adjustment-date';
import { CashflowSettled, type Settlement } from './settlement-facts';

type Settlements = readonly Fact<Settlement>[];

/** The key of the flow that a settlement paid, or paid an adjustment to. */
export const keyPaid = ({ data }: Fact<Settlement>): string =>
  flowKey({ id: positionId(data), flow: data.adjusts ?? data.flow });

/** A trade's flows as the rules give them. One that has moved to another currency since it was paid is a new flow. */
function flowsOwed(facts: Facts, trade: string, paid: ReadonlyMap<string, Settlements>): Map<string, Flow> {
  const owed = new Map<string, Flow>();
  for (const flow of computedFlows(facts, findBooking(facts, trade), ALL_DATES)) {
    const { currency } = paid.get(flowKey(flow))?.[0]?.data ?? flow;
    const own = currency === flow.currency ? flow : { ...flow, flow: `${flow.flow}:${flow.currency}` };
    owed.set(flowKey(own), own);
  }
  return owed;
}

function settledFlow(facts: Facts, { data, position }: Fact<Settlement>): Flow {
  const { flow, kind, book, date, settlementDate, currency, centres, entity, physical, adjusts } = data;
  const id = positionId(data);
  const workings = (): Workings => {
    const then = reconciledFlows(facts.at(position - 1), data.trade).find(
      (each) => each.id === id && each.flow === flow,
    );
    const settled = term(
      'settled',
      data.amount,
      `on ${settlementDate}, under version ${data.rulesVersion} of the rules`,
    );
    return combined(then?.workings() ?? {}, { terms: [settled], sources: [position] });
  };
  const [amount, confirmation] = [parseCash(data.amount, currency), position];
  return {
    id,
    flow,
    kind,
    book,
    date,
    settlementDate,
    currency,
    centres,
    amount,
    entity,
    physical,
    adjusts,
    confirmation,
    workings,
  };
}

/** What has since replaced or voided the facts behind a settled flow. */
function correctionsOf(facts: Facts, sources: readonly number[]): number[] {
  return sources.flatMap((position) => {
    const fact = facts.event(position);
    let latest = fact && facts.book.table(fact.type).latest(fact.data);
    while (latest && latest.position > facts.position) latest = latest.previous;
    return latest && latest !== fact ? latest.position : [];
  });
}

/** The difference between what a flow should be and all that has been paid for it. */
function adjustment(
  facts: Facts,
  rows: readonly Flow[],
  owed: Flow | undefined,
  datedBy: (due: Cash) => IsoDate,
): Flow[] {
  const original = rows.find(({ adjusts }) => adjusts === undefined);
  const [due, paid] = [owed?.amount ?? 0n, rows.reduce((total, { amount }) => total + amount, 0n)];
  if (!original || due === paid) return [];
  const { id, flow: adjusts, currency, centres, entity } = original;
  const date = laterOf(datedBy(due), original.date);
  const number = Math.max(0, ...rows.map(({ flow }) => Number(/^adjustment:(\d+):/.exec(flow)?.[1] ?? 0))) + 1;
  const workings = (): Workings =>
    combined(owed?.workings() ?? {}, {
      terms: [
        term('owed', cashString(due, currency), owed ? `${adjusts} as now known` : `${adjusts} is no longer due`),
        ...rows.map((row) =>
          term('paid', cashString(row.amount, currency), `${row.flow}, settled on ${row.settlementDate}`),
        ),
        term('adjustment', cashString(due - paid, currency), 'owed − paid'),
      ],
      sources: [...rows.flatMap((row) => row.confirmation ?? []), ...correctionsOf(facts, original.workings().sources)],
    });
  const settlementDate = cashSettlement(calendarOf(facts, centres), date);
  const [flow, book] = [`adjustment:${number}:${adjusts}`, (owed ?? original).book];
  const amount = due - paid;
  return [
    { id, flow, kind: 'adjustment', book, date, settlementDate, currency, centres, amount, entity, adjusts, workings },
  ];
}

/** All of a trade's flows. A settled one stands as it was paid, and any difference since is an adjustment. */
export function reconciledFlows(facts: Facts, trade: string): Flow[] {
  const paid = groupBy(facts.within(CashflowSettled, { trade }), keyPaid);
  const owed = flowsOwed(facts, trade, paid);
  const flows: Flow[] = [];
  for (const [key, settlements] of paid) {
    const rows = settlements.map((settlement) => settledFlow(facts, settlement));
    const last = settlements.reduce((a, b) => (a.position > b.position ? a : b));
    const datedBy = (due: Cash): IsoDate =>
      dayOfCorrection(facts, last, (then) => (flowsOwed(then, trade, paid).get(key)?.amount ?? 0n) === due);
    flows.push(...rows, ...adjustment(facts, rows, owed.get(key), datedBy));
  }
  for (const [key, flow] of owed) if (!paid.has(key)) flows.push(flow);
  return flows;
}
