import { Refusal } from '@rollbook/conventions';
import { LARGEST, LEAST_PLAIN_BP } from '../../cells/numbers';
import { type SheetRow } from '../../reading/sheet';
import { amounts, largestPlainAmount } from '../../tables/amounts';
import { type Columns } from '../../tables/named-columns';
import { type Reading } from '../reading';

/** The unit in the options is only for a column in doubt: a coupon of 1 may stand beside a spread of 55. */
function basisPoints({ table, options }: Reading, column: number | undefined) {
  const largest = column === undefined ? 0 : largestPlainAmount(table, column, LARGEST.spreadBp);
  const isInDoubt = largest > 0 && largest < LEAST_PLAIN_BP;
  if (column !== undefined && isInDoubt && options.unit === undefined) {
    const message = `The ${table.nameOf(column)} gives no unit for ${largest}, which could be percent or basis points. Give --unit percent or --unit bp.`;
    throw new Refusal('ambiguous-unit', message, { field: 'unit' });
  }
  return amounts(table, column, 'bp', LARGEST.spreadBp, isInDoubt ? options.unit : undefined);
}

/** Reads what a trade was done at, and its coupon. */
export function tradeTerms(reading: Reading, columns: Columns<'price' | 'spreadBp' | 'upfrontPct' | 'couponBp'>) {
  const priceAt = amounts(reading.table, columns.price, 'percent', LARGEST.percent);
  const upfrontAt = amounts(reading.table, columns.upfrontPct, 'percent', LARGEST.percent);
  const [spreadAt, couponAt] = [basisPoints(reading, columns.spreadBp), basisPoints(reading, columns.couponBp)];
  const { quotedIn } = reading.options;
  return (row: SheetRow) => {
    const [price, spreadBp, upfrontPct, couponBp] = [priceAt, spreadAt, upfrontAt, couponAt].map((amountAt) =>
      amountAt(row),
    );
    if (quotedIn === 'spread' && spreadBp !== undefined) return { spreadBp, couponBp };
    if (quotedIn === 'price' && price !== undefined) return { price, couponBp };
    if (quotedIn === 'price' && upfrontPct !== undefined) return { upfrontPct, couponBp };
    if ([price, spreadBp, upfrontPct].filter(Boolean).length < 2) return { price, spreadBp, upfrontPct, couponBp };
    const message =
      'The row has more than one of price, spread and upfront. Give --quoted-in price or --quoted-in spread.';
    throw new Refusal('missing-option', message, { field: 'quotedIn' });
  };
}
