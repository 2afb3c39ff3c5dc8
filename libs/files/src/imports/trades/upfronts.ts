import { Decimal, type DecimalString, Refusal } from '@rollbook/conventions';
import { wordsIn } from '../../cells/cell';
import { isMoney } from '../../cells/numbers';
import { type SheetRow } from '../../reading/sheet';
import { amounts, plainSizes } from '../../tables/amounts';
import { sampleFigures } from '../../tables/figures';
import { type Table } from '../../tables/table';
import { type Reading } from '../reading';

/** No upfront in percent or premium in basis points is as large as a sum of money is likely to be. */
const MOST = { percent: 100, bp: 2000 };
const PLACES = 12;

/** Whether a column of upfronts or premiums holds sums of money, by its heading, its signs or its size. */
export function holdsCash(table: Table, column: number, unit: keyof typeof MOST): boolean {
  const figures = sampleFigures(table, column);
  if (figures.some(isMoney) || table.options.units?.[table.labelOf(column)] === 'ones') return true;
  if (table.unitOf(column) !== undefined || figures.some((figure) => figure.unit)) return false;
  const isHeadedAsCash = /\b(?:amount|amt|cash|fee|payment|principal)\b/.test(wordsIn(table.headings[column] ?? ''));
  if (isHeadedAsCash || (table.currencyOf(column) ?? table.scaleOf(column)) !== undefined) return true;
  return (plainSizes(table, column, undefined)?.largest ?? 0) > MOST[unit];
}

/** `parts` is 100 for percent and 10,000 for basis points. */
export function shareOf(cash: DecimalString, currentNotional: Decimal, parts: number): DecimalString {
  if (currentNotional.lte(0))
    throw new Refusal('bad-number', 'An amount of money needs a current notional above 0 to be a share of.');
  return new Decimal(cash).times(parts).dividedBy(currentNotional).toDecimalPlaces(PLACES).toFixed();
}

/** Reads an upfront in money as the percent that the buyer of protection pays. Its sign means what the options say. */
export function cashUpfronts({ table, options }: Reading, column: number) {
  const cashAt = amounts(table, column, undefined);
  return (row: SheetRow, buysProtection: boolean, currentNotional: () => Decimal): DecimalString | undefined => {
    const cash = cashAt(row);
    if (cash === undefined) return undefined;
    const { cashUpfront } = options;
    if (cashUpfront === undefined) {
      const message = `The ${table.nameOf(column)} holds money, such as ${String(table.sampleOf(column)[0]).slice(0, 40)}, and not percent. If it is clean of accrued, say who pays a positive amount with --cash-upfront buyer-pays, book-pays or book-receives. If it is in basis points, give --unit bp.`;
      throw new Refusal('ambiguous-unit', message, { field: 'cashUpfront' });
    }
    const buyerPays = cashUpfront === 'buyer-pays' || buysProtection === (cashUpfront === 'book-pays');
    return shareOf(buyerPays ? cash : new Decimal(cash).negated().toFixed(), currentNotional(), 100);
  };
}
