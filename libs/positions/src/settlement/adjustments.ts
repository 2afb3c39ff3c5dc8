import { getOrCreate, groupBy, type IsoDate, LAST_DATE, laterOf } from '@rollbook/conventions';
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

/** The settlements of each flow and of its adjustments. */
type Paid = ReadonlyMap<string, readonly Fact<Settlement>[]>;

/** The key of the flow that a settlement paid, or paid an adjustment to. */
export const keyPaid = ({ data }: Fact<Settlement>): string =>
  flowKey({ id: positionId(data), flow: data.adjusts ?? data.flow });

/**
 * A trade's flows up to a date as the rules give them, with any paid one that has moved past it. One
 * that is now in another currency than it was paid in is a new flow.
 */
function flowsOwed(facts: Facts, trade: string, paid: Paid, through: IsoDate): Map<string, Flow> {
  const owed = new Map<string, Flow>();
  for (const flow of computedFlows(facts, findBooking(facts, trade), { ...ALL_DATES, through })) {
    const { currency } = paid.get(flowKey(flow))?.[0]?.data ?? flow;
    const own = currency === flow.currency ? flow : { ...flow, flow: `${flow.flow}:${flow.currency}` };
    owed.set(flowKey(own), own);
  }
  const isComplete = through === LAST_DATE || [...paid.keys()].every((key) => owed.has(key));
  return isComplete ? owed : flowsOwed(facts, trade, paid, LAST_DATE);
}

function settledFlow(facts: Facts, { data, position }: Fact<Settlement>): Flow {
  const { flow, kind, book, date, settlementDate, currency, centres, entity, physical, adjusts } = data;
  const id = positionId(data);
  const workings = (): Workings => {
    const then = reconciledFlows(facts.at(position - 1), data.trade, date).find(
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

/**
 * A trade's flows, at least up to a date. A settled one stands as it was paid, and any difference
 * since is an adjustment.
 */
export function reconciledFlows(facts: Facts, trade: string, date: IsoDate): Flow[] {
  const settlements = facts.within(CashflowSettled, { trade });
  const paid = groupBy(settlements, keyPaid);
  const through = settlements.map(({ data }) => data.date).reduce(laterOf, date);
  const states = new Map<number, Map<string, Flow>>();
  const owedAt = (then: Facts) => getOrCreate(states, then.position, () => flowsOwed(then, trade, paid, through));

  const owed = owedAt(facts);
  const flows: Flow[] = [];
  for (const [key, payments] of paid) {
    const rows = payments.map((settlement) => settledFlow(facts, settlement));
    const last = payments.reduce((a, b) => (a.position > b.position ? a : b));
    const datedBy = (due: Cash): IsoDate =>
      dayOfCorrection(facts, last, (then) => (owedAt(then).get(key)?.amount ?? 0n) === due);
    flows.push(...rows, ...adjustment(facts, rows, owed.get(key), datedBy));
  }
  for (const [key, flow] of owed) if (!paid.has(key)) flows.push(flow);
  return flows;
}
