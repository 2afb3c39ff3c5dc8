import { Refusal } from '@rollbook/conventions';
import { LEAST_PLAIN_BP } from '../../cells/numbers';
import { type SheetRow } from '../../reading/sheet';
import { ambiguousUnit, amounts, largestPlainAmount } from '../../tables/amounts';
import { type Columns } from '../../tables/named-columns';
import { type Reading } from '../reading';

/** The unit in the options is only for a column in doubt: a coupon of 1 may stand beside a spread of 55. */
function basisPoints({ table, options }: Reading, column: number | undefined) {
  const largest = column === undefined ? 0 : largestPlainAmount(table, column, 'bp');
  if (column === undefined || largest === 0 || largest >= LEAST_PLAIN_BP) return amounts(table, column, 'bp');
  if (options.unit !== undefined) return amounts(table, column, 'bp', options.unit);
  const doubt = `gives no unit for ${largest}, which could be percent or basis points. Give --unit percent or --unit bp.`;
  throw ambiguousUnit(table, column, doubt);
}

/** Reads what a trade was done at, and its coupon. */
export function tradeTerms(reading: Reading, columns: Columns<'price' | 'spreadBp' | 'upfrontPct' | 'couponBp'>) {
  const priceAt = amounts(reading.table, columns.price, 'percent');
  const upfrontAt = amounts(reading.table, columns.upfrontPct, 'percent');
  const [spreadAt, couponAt] = [basisPoints(reading, columns.spreadBp), basisPoints(reading, columns.couponBp)];
  const { quotedIn } = reading.options;
  return (row: SheetRow) => {
    const [price, spreadBp, upfrontPct, couponBp] = [priceAt(row), spreadAt(row), upfrontAt(row), couponAt(row)];
    if (quotedIn === 'spread' && spreadBp !== undefined) return { spreadBp, couponBp };
    if (quotedIn === 'price' && price !== undefined) return { price, couponBp };
    if (quotedIn === 'price' && upfrontPct !== undefined) return { upfrontPct, couponBp };
    if ([price, spreadBp, upfrontPct].filter(Boolean).length < 2) return { price, spreadBp, upfrontPct, couponBp };
    const message =
      'The row has more than one of price, spread and upfront. Give --quoted-in price or --quoted-in spread.';
    throw new Refusal('missing-option', message, { field: 'quotedIn' });
  };
}
