import { type DecimalString, type IsoDate } from '@rollbook/conventions';
import { type Tier } from '@rollbook/indices';
import { partAuctionName, readAuctionLabel } from '../../names/auction-labels';
import { ambiguousUnit, amounts, largestPlainAmount } from '../../tables/amounts';
import { findColumns, requireColumn, requireEntityName, textAt } from '../../tables/named-columns';
import { type Reading } from '../reading';

export const AUCTION_HEADINGS = {
  entity: ['entity', 'reference entity', 'auction name', 'name', 'entity name', 'issuer', 'auction'],
  date: ['auction date', 'date'],
  price: ['final price', 'recovery', 'recovery rate', 'auction price', 'price'],
  label: ['tier', 'seniority', 'box title', 'auction type', 'type'],
  redCode: ['red code', 'red'],
};

/** One row of a file of auction results. */
export interface AuctionResult {
  readonly line: number;
  /** As the file has it. */
  readonly name: string;
  /** What the entity may be known as, best first. */
  readonly names: readonly string[];
  readonly date: IsoDate;
  readonly tiers: readonly Tier[];
  readonly isBucket: boolean;
  readonly recoveryPct: DecimalString;
}

function pricesIn({ table, options }: Reading) {
  const column = requireColumn(table, AUCTION_HEADINGS, 'price');
  const largest = options.unit === undefined ? largestPlainAmount(table, column, 'percent') : 0;
  if (largest > 0 && largest <= 1) {
    const doubt = `gives no unit for ${largest}, which could be ${largest}% of par or a fraction of it. Give --unit percent or --unit fraction.`;
    throw ambiguousUnit(table, column, doubt);
  }
  return amounts(table, column, 'percent', options.unit);
}

export function auctionResults(reading: Reading): AuctionResult[] {
  const { table } = reading;
  const columns = findColumns(table, AUCTION_HEADINGS);
  const nameColumn = requireColumn(table, AUCTION_HEADINGS, 'entity');
  const dateColumn = requireColumn(table, AUCTION_HEADINGS, 'date');
  const [dateAt, priceAt] = [table.dates(dateColumn), pricesIn(reading)];
  const results: AuctionResult[] = [];
  reading.eachRow((row) => {
    const recoveryPct = priceAt(row);
    if (recoveryPct === undefined) {
      reading.skip(row.line, 'No final price', textAt(row, nameColumn));
      return;
    }
    const name = requireEntityName(row, nameColumn);
    const parted = partAuctionName(name);
    const label = readAuctionLabel(textAt(row, columns.label) ?? '');
    const tiers = [label.tiers, parted.label.tiers].find(({ length }) => length > 0) ?? ['senior'];
    const names = [textAt(row, columns.redCode) ?? '', name, parted.entity, label.rest].filter((each) => each !== '');
    results.push({
      line: row.line,
      name,
      names,
      date: dateAt(row, dateColumn),
      tiers,
      isBucket: label.isBucket || parted.label.isBucket,
      recoveryPct,
    });
  });
  return results;
}
