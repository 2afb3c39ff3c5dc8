import { nameKey } from '@rollbook/conventions';
import { type KeysInput, type Row } from '@rollbook/declarations';
import { DEAL_HEADINGS } from '../imports/trades/deals';
import { dealWordIn } from '../names/deal-words';
import { type SheetRow } from '../reading/sheet';
import { type Columns, findColumns, textAt } from '../tables/named-columns';
import { type Comparison } from './reconciler';

/** The columns that statements of positions and of cash share. */
export const STATEMENT_HEADINGS = {
  trade: [...DEAL_HEADINGS.trade, 'position id', 'client trade id', 'client id'],
  externalId: DEAL_HEADINGS.externalId,
  book: ['book', 'portfolio'],
  counterparty: DEAL_HEADINGS.counterparty,
  currency: ['currency', 'ccy'],
  status: ['status'],
};

/** A clearing house's or a dealer's statement: whose rows are whose, and which trades they name. */
export class Statement {
  readonly columns: Columns<keyof typeof STATEMENT_HEADINGS>;
  /** The keys that cut a view to what the statement covers. */
  readonly scope: KeysInput;
  readonly hasIds: boolean;

  constructor(private readonly comparison: Comparison) {
    const { reading, options } = comparison;
    this.columns = findColumns(reading.table, STATEMENT_HEADINGS);
    this.scope = { book: options.book, counterparty: options.counterparty };
    const { trade, externalId } = this.columns;
    this.hasIds = [trade, externalId].some(
      (column) => column !== undefined && reading.table.sampleOf(column).length > 0,
    );
  }

  causeToSkip(row: SheetRow): string | undefined {
    const { reading, options } = this.comparison;
    if (dealWordIn(reading.wordAt(row, this.columns.status) ?? '') === 'cancelled') return 'Cancelled';
    for (const field of ['book', 'counterparty'] as const) {
      const [wanted, stated] = [options[field], reading.wordAt(row, this.columns[field])];
      if (wanted !== undefined && stated !== undefined && nameKey(wanted) !== nameKey(stated))
        return `Not of ${field} ${wanted}`;
    }
    return undefined;
  }

  /** The row's ids, best first. Either may be ours or the other party's. */
  idsAt(row: SheetRow): string[] {
    return [this.columns.trade, this.columns.externalId].flatMap((column) => textAt(row, column) ?? []);
  }
}

/** Gives a finder of the position or option that the first known of some ids names. Our own ids come before external ones. */
export function finderByIds(rows: readonly Row[]): (ids: readonly string[]) => Row | undefined {
  const found = new Map<string, Row>();
  // A spun-off name shares the external id of its trade.
  for (const row of rows.toReversed())
    if (row.externalId && !row.entity) found.set(nameKey(String(row.externalId)), row);
  for (const row of rows) found.set(nameKey(String(row.trade)), row);
  return (ids) => ids.map((id) => found.get(nameKey(id))).find(Boolean);
}
