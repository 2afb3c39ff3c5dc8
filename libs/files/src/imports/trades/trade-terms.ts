import { Refusal } from '@rollbook/conventions';
import { LARGEST, LEAST_PLAIN_BP } from '../../cells/numbers';
import { type SheetRow } from '../../reading/sheet';
import { amounts, largestPlainAmount } from '../../tables/amounts';
import { type Columns } from '../../tables/named-columns';
import { type Reading } from '../reading';

function basisPoints({ table, options }: Reading, column: number | undefined) {
  if (column === undefined) return () => undefined;
  const largest = options.unit === undefined ? largestPlainAmount(table, column, LARGEST.spreadBp) : 0;
  if (largest > 0 && largest < LEAST_PLAIN_BP) {
    const message = `The ${table.nameOf(column)} gives no unit for ${largest}, which could be percent or basis points. Give --unit percent or --unit bp.`;
    throw new Refusal('ambiguous-unit', message, { field: 'unit' });
  }
  return amounts(table, column, 'bp', LARGEST.spreadBp, options.unit);
}

/** Reads what a trade was done at, and its coupon. */
export function tradeTerms(reading: Reading, columns: Columns<'price' | 'spreadBp' | 'upfrontPct' | 'couponBp'>) {
  const priceAt = amounts(reading.table, columns.price, 'percent', LARGEST.percent);
  const upfrontAt = amounts(reading.table, columns.upfrontPct, 'percent', LARGEST.percent);
  const [spreadAt, couponAt] = [basisPoints(reading, columns.spreadBp), basisPoints(reading, columns.couponBp)];
  return (row: SheetRow) => ({
    price: priceAt(row),
    spreadBp: spreadAt(row),
    upfrontPct: upfrontAt(row),
    couponBp: couponAt(row),
  });
}
