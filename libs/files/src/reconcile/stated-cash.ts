import { type DecimalString, type IsoDate } from '@rollbook/conventions';
import { currencyIn } from '../cells/money';
import { Entities } from '../imports/entities';
import { requiredAmounts } from '../tables/amounts';
import { dateIfAny, dates } from '../tables/date-columns';
import { figures } from '../tables/figures';
import { findColumns, missingColumn, missingValue, requireColumn, textAt } from '../tables/named-columns';
import { type StatementPeriod } from './statement-period';
import { type Comparison } from './reconciler';
import { finderByIds, type Statement, STATEMENT_HEADINGS } from './statement';

const OWN_HEADINGS = {
  date: ['date', 'flow date', 'cashflow date'],
  settlementDate: ['settlement date', 'payment date', 'value date', 'pay date', 'settle date'],
  flow: ['flow', 'flow id'],
  kind: ['kind', 'type', 'cashflow type', 'flow type', 'payment type'],
  entity: ['entity', 'reference entity'],
  amount: ['amount', 'net amount', 'cash amount', 'payment amount', 'cashflow', 'payment', 'net'],
};
export const CASH_HEADINGS = { ...STATEMENT_HEADINGS, ...OWN_HEADINGS };

/** One row of a statement of cash, in the words of the cashflows view. What the file is silent on is undefined. */
export type StatedFlow = {
  readonly line: number;
  readonly amount: DecimalString;
  /** Our id, where the row's id is known. */
  readonly trade?: string;
  readonly flow?: string;
  readonly kind?: string;
  readonly entity?: string;
  readonly date?: IsoDate;
  readonly settlementDate?: IsoDate;
  readonly currency?: string;
  readonly book?: string;
  readonly counterparty?: string;
};

export async function readCash(
  { reading, options, ours }: Comparison,
  statement: Statement,
  period: StatementPeriod,
): Promise<StatedFlow[]> {
  const { table } = reading;
  const columns = findColumns(table, OWN_HEADINGS);
  const amountColumn = requireColumn(table, OWN_HEADINGS, 'amount');
  const [amountAt, figureAt] = [requiredAmounts(table, amountColumn, undefined), figures(table, amountColumn)];
  const dateColumn = columns.date ?? columns.settlementDate;
  if (dateColumn === undefined && !(statement.hasIds && columns.flow !== undefined))
    missingColumn(table, 'date', ['date', 'settlement date']);
  const [dateAt, entities] = [await dates(table, columns.date, columns.settlementDate), new Entities(reading)];
  const find = finderByIds(statement.hasIds ? [...ours('options'), ...ours('positions')] : []);

  const flows: StatedFlow[] = [];
  await table.eachRow((row) => {
    const named = reading.wordAt(row, statement.columns.currency);
    const stated =
      named === undefined ? (figureAt(row)?.currency ?? table.currencyOf(amountColumn)) : currencyIn(named);
    // A bare sign such as $ does not say which currency.
    const currency = stated?.length === 1 ? options.currency : (stated ?? options.currency);
    if (currency !== (options.currency ?? currency)) return `Not in ${options.currency ?? ''}`;
    const cause =
      statement.causeToSkip(row) ?? (dateColumn === undefined ? undefined : period.admit(dateAt(row, dateColumn)));
    if (cause !== undefined) return cause;
    const [ids, entity] = [statement.idsAt(row), reading.wordAt(row, columns.entity)];
    if (statement.hasIds && ids.length === 0)
      throw missingValue(table, statement.columns.trade ?? statement.columns.externalId ?? 0);
    const known = find(ids);
    flows.push({
      line: row.line,
      amount: amountAt(row),
      trade: known ? String(known.trade) : ids[0],
      flow: textAt(row, columns.flow),
      kind: reading.wordAt(row, columns.kind)?.toLowerCase().replace(/[ _]+/g, '-'),
      entity: entities.find(entity)?.name ?? entity,
      date: dateIfAny(dateAt, row, columns.date),
      settlementDate: dateIfAny(dateAt, row, columns.settlementDate),
      currency,
      book: reading.wordAt(row, statement.columns.book),
      counterparty: reading.wordAt(row, statement.columns.counterparty),
    });
    return undefined;
  });
  return flows;
}
