import { type DecimalString, fromModel, Refusal } from '@rollbook/conventions';
import { column, type Column, type Row } from '@rollbook/declarations';
import { type Cds, type Valuation, valueAtPrice, valueAtSpread, valueAtUpfront } from '@rollbook/pricing';
import { type SheetRow } from '../reading/sheet';
import { amounts, requiredAmounts } from '../tables/amounts';
import { withTable } from '../tables/choose-table';
import { dates } from '../tables/date-columns';
import { headedLayout } from '../tables/headed-layout';
import { findColumns, missingColumn, requireColumn } from '../tables/named-columns';
import { type Table } from '../tables/table';
import { type TableOptions } from '../tables/table-options';
import { type CurveFor, readCurve } from './curve-file';

const HEADINGS = {
  tradeDate: ['trade_date', 'date'],
  maturity: ['maturity', 'maturity_date'],
  couponBp: ['coupon_bp'],
  spreadBp: ['spread_bp'],
  upfront: ['clean_upfront', 'upfront'],
  price: ['clean_price', 'price'],
  recovery: ['recovery', 'recovery_rate'],
  rate: ['rate', 'discount_rate'],
};
const LAYOUT = headedLayout(HEADINGS, 'the headings trade_date, maturity, coupon_bp, spread_bp, recovery and rate');
const QUOTES = ['spread_bp', 'clean_upfront', 'clean_price'];

export const PRICE_COLUMNS: Readonly<Record<string, Column>> = {
  trade_date: column.date('The day of the quote.'),
  maturity: column.date('The last day of protection.'),
  coupon_bp: column.decimal('The fixed coupon, in basis points.'),
  spread_bp: column.decimal('The conventional spread, in basis points.'),
  recovery: column.decimal('The assumed recovery, as a fraction of par.'),
  rate: column.decimal('The flat discount rate: a fraction, continuously compounded. Empty on a curve.'),
  clean_upfront: column.decimal('What the protection buyer pays before accrued, as a fraction of the notional.'),
  accrued_days: column.whole('Days from the last coupon date to step-in.'),
  accrued: column.decimal('The accrued coupon, as a fraction of the notional.'),
  clean_price: column.decimal('100 × (1 − clean upfront).'),
  rpv01: column.decimal('The clean value of a premium of 1 a year, in years.'),
  spread_dv01: column.decimal('The rise in the clean upfront for a spread one basis point wider.'),
};

const rounded = (value: number): DecimalString => fromModel(value).toFixed();

/** Values a row at its spread, or failing that its upfront, or failing that its price. */
function valuations(table: Table): (row: SheetRow, cds: Cds) => Valuation {
  const { spreadBp: spread, upfront, price } = findColumns(table, HEADINGS);
  if ((spread ?? upfront ?? price) === undefined) missingColumn(table, 'spreadBp', QUOTES);
  const quotes = [
    { quoteAt: amounts(table, spread, 'bp'), value: valueAtSpread },
    { quoteAt: amounts(table, upfront, 'fraction'), value: valueAtUpfront },
    { quoteAt: amounts(table, price, 'percent'), value: valueAtPrice },
  ];
  return (row, cds) => {
    for (const { quoteAt, value } of quotes) {
      const quote = quoteAt(row);
      if (quote !== undefined) return value(cds, Number(quote));
    }
    throw new Refusal('missing-value', 'The row needs a value under spread_bp, clean_upfront or clean_price.');
  };
}

function discounting(table: Table, curveFor: CurveFor | undefined) {
  if (curveFor) return (_row: SheetRow, tradeDate: string) => curveFor(tradeDate);
  const rate = findColumns(table, HEADINGS).rate ?? missingColumn(table, 'rate', ['rate'], ', or a curve from --curve');
  const rateAt = requiredAmounts(table, rate, 'fraction');
  return (row: SheetRow) => Number(rateAt(row));
}

async function pricer(table: Table, curveFor: CurveFor | undefined): Promise<(row: SheetRow) => Row> {
  const dateColumn = requireColumn(table, HEADINGS, 'tradeDate');
  const maturityColumn = requireColumn(table, HEADINGS, 'maturity');
  const dateAt = await dates(table, dateColumn, maturityColumn);
  const couponAt = requiredAmounts(table, requireColumn(table, HEADINGS, 'couponBp'), 'bp');
  const recoveryAt = requiredAmounts(table, requireColumn(table, HEADINGS, 'recovery'), 'fraction');
  const [discountAt, valueAt] = [discounting(table, curveFor), valuations(table)];
  return (row) => {
    const [tradeDate, maturity] = [dateAt(row, dateColumn), dateAt(row, maturityColumn)];
    const [couponBp, recovery, discount] = [Number(couponAt(row)), Number(recoveryAt(row)), discountAt(row, tradeDate)];
    const value = valueAt(row, { tradeDate, maturity, couponBp, recovery, discount });
    return {
      trade_date: tradeDate,
      maturity,
      coupon_bp: rounded(couponBp),
      spread_bp: rounded(value.spreadBp),
      recovery: rounded(recovery),
      rate: typeof discount === 'number' ? rounded(discount) : null,
      clean_upfront: rounded(value.cleanUpfront),
      accrued_days: value.accruedDays,
      accrued: rounded(value.accrued),
      clean_price: rounded(value.cleanPrice),
      rpv01: rounded(value.rpv01),
      spread_dv01: rounded(value.spreadDv01),
    };
  };
}

/** Converts each row of a table by the ISDA standard model, or refuses, listing the rows at fault. */
export function priceFile(bytes: Uint8Array, options: TableOptions, curve?: Uint8Array): Promise<Row[]> {
  return withTable({ bytes }, LAYOUT, options, async (table) => {
    const priced = await pricer(table, curve && (await readCurve(curve, options)));
    const rows: Row[] = [];
    await table.eachRow((row) => rows.push(priced(row)));
    return rows;
  });
}
