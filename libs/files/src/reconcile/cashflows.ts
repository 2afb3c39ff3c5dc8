import {
  Decimal,
  type DecimalString,
  groupBy,
  type IsoDate,
  listed,
  nameKey,
  Refusal,
  sumOf,
} from '@rollbook/conventions';
import { type Row } from '@rollbook/declarations';
import { headedLayout } from '../tables/headed-layout';
import { StatementPeriod } from './statement-period';
import { type Reconciler } from './reconciler';
import { CASH_HEADINGS, readCash, type StatedFlow } from './stated-cash';
import { Statement } from './statement';
import { moneyTolerance } from './tolerances';

const TERMS = ['date', 'settlementDate', 'kind', 'entity', 'currency', 'book', 'counterparty'] as const;
type Field = (typeof TERMS)[number] | 'trade' | 'flow';
type Flow = Partial<Record<Field | 'amount', Row[string]>>;

/** One flow keeps its amount as it was written. */
const totalOf = (flows: readonly Flow[]): DecimalString =>
  flows.length === 1
    ? String(flows[0]?.amount)
    : sumOf(flows.map(({ amount }) => new Decimal(String(amount)))).toFixed();

/** The finest key that the file's columns give. Flows that it cannot tell apart are netted, on both sides. */
function keyFields(stated: readonly StatedFlow[], dateField: Field): Field[] {
  const isInAll = (field: Field): boolean => stated.every((flow) => flow[field] !== undefined);
  if (isInAll('trade') && isInAll('flow')) return ['trade', 'flow'];
  const others: Field[] = isInAll('trade')
    ? ['trade', dateField, 'kind']
    : [dateField, 'book', 'counterparty', 'kind', 'currency'];
  return [...others.filter(isInAll), ...(stated.some(({ entity }) => entity) ? (['entity'] as const) : [])];
}

function requireOneCurrency(flows: readonly Row[]): void {
  const currencies = [...new Set(flows.map(({ currency }) => String(currency)))];
  if (currencies.length < 2) return;
  const message = `The file has no ids and no currencies, and we have cash in ${listed(currencies)}. Say which it is in with --currency.`;
  throw new Refusal('missing-option', message, { field: 'currency' });
}

export const cashflows: Reconciler = {
  summary: "A clearing house's cash: flow by flow where it tells them apart, else net for each trade or day.",
  takes: ['book', 'counterparty', 'currency', 'since'],
  layout: headedLayout(CASH_HEADINGS, 'headings such as date, trade, kind and amount'),
  async compare(comparison) {
    const { reading, options, ours, breaks } = comparison;
    const [statement, period] = [new Statement(comparison), new StatementPeriod(comparison)];
    const stated = await readCash(comparison, statement, period);
    if (stated.length === 0) return;
    const { assigned, pace } = reading.table;
    const dateField = assigned.has('settlementDate') && !assigned.has('date') ? 'settlementDate' : 'date';
    const flows = ours('cashflows', { ...statement.scope, currency: options.currency }).filter((flow) =>
      period.has(flow[dateField] as IsoDate),
    );
    const fields = keyFields(stated, dateField);
    if (!fields.includes('trade') && !fields.includes('currency')) requireOneCurrency(flows);
    const keyOf = (flow: Flow): string => fields.flatMap((field) => flow[field] ?? []).join(' ');
    const unmatched = groupBy(flows, (flow) => nameKey(keyOf(flow)));
    // A named flow that they list twice is a break, and is not netted.
    const groups = fields.includes('flow')
      ? stated.map((flow) => [flow])
      : [...groupBy(stated, (flow) => nameKey(keyOf(flow))).values()];

    await pace.each(groups, (theirs) => {
      const [first] = theirs;
      if (!first) return;
      const key = nameKey(keyOf(first));
      const [rows = [], total] = [unmatched.get(key), totalOf(theirs)];
      const [row] = rows;
      if (!row) {
        if (Number(total) !== 0) breaks.onlyTheirs(keyOf(first), total, first.line);
        return;
      }
      unmatched.delete(key);
      const match = breaks.match(keyOf(row), first.line);
      match.figure('amount', totalOf(rows), total, moneyTolerance(options, row.currency));
      for (const field of TERMS)
        if (rows.every((each) => each[field] === row[field])) match.term(field, row[field], first[field]);
    });
    for (const rows of unmatched.values()) {
      const [[row], total] = [rows, totalOf(rows)];
      if (!row || Number(total) === 0) continue;
      breaks.onlyOurs(keyOf(row), total);
      period.noteMissing(row[dateField] as IsoDate);
    }
  },
};
