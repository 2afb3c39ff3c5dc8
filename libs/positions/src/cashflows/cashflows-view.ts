import {
  compareText,
  type Currency,
  FIRST_DATE,
  getOrCreate,
  type IsoDate,
  moneyString,
  Refusal,
} from '@rollbook/conventions';
import { type Cell, choice, column, day, defineView, type Facts, flag, Optional } from '@rollbook/declarations';
import { entityField, entityFilter, entityName } from '@rollbook/indices';
import { currencyField, TradeFilter } from '../fields';
import { readableBooking } from '../positions/look-up';
import { CashflowSettled } from '../settlement/settlement-facts';
import { positionId } from '../trades/ids';
import { flowsIn, tradesWithFlows } from './cashflows';
import { type Flow, FLOW_KINDS, type FlowKind } from './flow';

const MOST_ROWS = 3_000_000;

class CashflowsKeys extends TradeFilter {
  @Optional(day(), 'Only flows dated on or after this day. By default, all.')
  since?: IsoDate;

  @Optional(choice(FLOW_KINDS), 'Only flows of this kind. By default, all.')
  kind?: FlowKind;

  @Optional(currencyField(), 'Only flows in this currency. By default, all.')
  currency?: Currency;

  @Optional(day(), 'Only flows that settle on this day, even if it is after the as-of date. By default, all.')
  settlementDate?: IsoDate;

  @Optional(flag(), 'Only flows that are confirmed as settled (true), or that are not (false). By default, both.')
  settled?: boolean;

  @Optional(entityField(), 'Only flows that settle this name: its name, an alias or its RED code. By default, all.')
  entity?: string;
}

const columns = {
  date: column.date('The day on which it arises.'),
  trade: column.text('The id of its position or option.'),
  book: column.text('The book.'),
  kind: column.text(`${FLOW_KINDS.join(', ')}.`),
  amount: column.money('Received is positive, paid is negative.'),
  currency: column.text('The currency.'),
  settlementDate: column.date('The day on which the cash moves.'),
  settled: column.flag('Whether it has been confirmed as settled, after which it never changes.'),
  entity: column.text('The name that it settles, if any.'),
  debt: column.money('In physical settlement, the face of the debt received (positive) or delivered.'),
  flow: column.text('Names the flow within its trade, and stays the same through corrections.'),
  counterparty: column.text('The dealer or clearing house that pays or is paid.'),
};

type CashflowRow = Record<keyof typeof columns, Cell>;

export function cashflowRow(facts: Facts, flow: Flow): CashflowRow {
  const { amount, currency, entity } = flow;
  return {
    date: flow.date,
    trade: flow.id,
    book: flow.book,
    kind: flow.kind,
    amount: moneyString(amount, currency),
    currency,
    settlementDate: flow.settlementDate,
    settled: flow.confirmation !== undefined,
    entity: entity === undefined ? null : entityName(facts, entity),
    debt: flow.physical ? moneyString(amount.neg(), currency) : null,
    flow: flow.flow,
    counterparty: flow.counterparty ?? null,
  };
}

const fits = ({ kind, currency, settlementDate, settled }: CashflowsKeys, flow: Flow): boolean =>
  (kind ?? flow.kind) === flow.kind &&
  (currency ?? flow.currency) === flow.currency &&
  (settlementDate ?? flow.settlementDate) === flow.settlementDate &&
  settled !== (flow.confirmation === undefined);

function idsWithFlows(facts: Facts, trade: string): string[] {
  const booking = readableBooking(facts, trade);
  const booked = booking ? [trade, ...booking.positions.map(({ id }) => id)] : [];
  return [...new Set([...booked, ...facts.within(CashflowSettled, { trade }).map(({ data }) => positionId(data))])];
}

export const cashflowsView = defineView({
  name: 'cashflows',
  summary: 'Cash flows up to the as-of date, by date and then by trade. A later as-of date shows those to come.',
  keys: CashflowsKeys,
  example: { trade: 'T-1' },
  columns,
  rowKey: ['trade', 'flow'],
  rows(facts, keys, { asOf, note }) {
    const byDate = new Map<IsoDate, CashflowRow[]>();
    const isNamed = entityFilter(facts, keys.entity);
    const fitsEntity = ({ entity }: Flow): boolean =>
      entity === undefined ? keys.entity === undefined : isNamed(entity);
    let count = 0;
    for (const flow of flowsIn(
      facts,
      keys,
      { from: keys.since ?? FIRST_DATE, through: keys.settlementDate ?? asOf },
      note,
    )) {
      if (!fits(keys, flow) || !fitsEntity(flow)) continue;
      if (++count > MOST_ROWS) {
        const message = `There are more than ${MOST_ROWS} cash flows. Narrow them with book, kind or since.`;
        throw new Refusal('too-many-rows', message, { field: 'since' });
      }
      getOrCreate(byDate, flow.date, () => []).push(cashflowRow(facts, flow));
    }
    return [...byDate].sort(([a], [b]) => compareText(a, b)).flatMap(([, rows]) => rows);
  },
  everyKey: (facts) =>
    tradesWithFlows(facts, {}).flatMap((trade) => idsWithFlows(facts, trade).map((id) => ({ trade: id }))),
});
