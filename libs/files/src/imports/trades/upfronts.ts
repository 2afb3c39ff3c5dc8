import { Decimal, type DecimalString, Refusal } from '@rollbook/conventions';
import { wordsIn } from '../../cells/cell';
import { isMoney } from '../../cells/numbers';
import { type SheetRow } from '../../reading/sheet';
import { ambiguousUnit, amounts, plainSizes } from '../../tables/amounts';
import { figures, sampleFigures } from '../../tables/figures';
import { type Table } from '../../tables/table';
import { type Reading } from '../reading';
import { type Priced } from './dealt-at';
import { requireCurrency } from './notionals';

/** The largest believable upfront in percent, and premium in basis points. A larger figure is taken to be money. */
const MOST = { percent: 100, bp: 2000 };
const PLACES = 12;

/** Whether a column of upfronts or premiums holds sums of money, by its heading, its signs or its size. */
export function holdsCash(table: Table, column: number, unit: keyof typeof MOST): boolean {
  const sample = sampleFigures(table, column);
  if (sample.some(isMoney) || table.options.units?.[table.labelOf(column)] === 'ones') return true;
  if (table.unitOf(column) !== undefined || sample.some((figure) => figure.unit)) return false;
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

/** How a column of upfronts is written. `hasOtherRates` is set where the option `unit` may be meant for another column. */
export function upfrontForm(
  { table, options }: Reading,
  column: number,
  hasOtherRates: boolean,
): 'percent' | 'bp' | 'cash' {
  if (options.cashUpfront !== undefined || sampleFigures(table, column).some(isMoney)) return 'cash';
  const isCash = holdsCash(table, column, 'percent');
  const isInBp = options.unit === 'bp' && table.unitOf(column) === undefined && (isCash || !hasOtherRates);
  return isInBp ? 'bp' : isCash ? 'cash' : 'percent';
}

/**
 * Reads an upfront in money as the percent that the buyer of protection pays. Its sign means what the options say.
 * `isNeeded` is set where the file has no other level.
 */
export function cashUpfronts({ table, options, findings }: Reading, column: number, isNeeded: boolean) {
  const [cashAt, figureAt, { cashUpfront }] = [amounts(table, column, undefined), figures(table, column), options];
  const doubt = ambiguousUnit(
    table,
    column,
    `holds money, such as ${String(table.sampleOf(column)[0]).slice(0, 40)}, and not percent. If it is clean of accrued, say who pays a positive amount with --cash-upfront buyer-pays, book-pays or book-receives. If it is in basis points, give --unit bp.`,
    'cashUpfront',
  );
  if (isNeeded && cashUpfront === undefined && table.sampleOf(column).length > 0) findings.doubt(doubt);
  return (row: SheetRow, priced: Priced): DecimalString | undefined => {
    const cash = cashAt(row);
    if (cash === undefined) return undefined;
    if (cashUpfront === undefined) throw doubt;
    if (priced.series) requireCurrency(table, column, figureAt(row), priced.series);
    const buyerPays = cashUpfront === 'buyer-pays' || priced.buysProtection === (cashUpfront === 'book-pays');
    return shareOf(buyerPays ? cash : new Decimal(cash).negated().toFixed(), priced.currentNotional(), 100);
  };
}
