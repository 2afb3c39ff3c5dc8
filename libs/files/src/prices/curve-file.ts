import { compareText, getOrCreate, type IsoDate, Refusal } from '@rollbook/conventions';
import { DiscountCurve, type DiscountFactor } from '@rollbook/pricing';
import { requiredAmounts } from '../tables/amounts';
import { withTable } from '../tables/choose-table';
import { dates } from '../tables/date-columns';
import { headedLayout } from '../tables/headed-layout';
import { requireColumn } from '../tables/named-columns';
import { type TableOptions } from '../tables/table-options';

const HEADINGS = { date: ['date', 'maturity', 'pillar'], factor: ['discount_factor', 'factor', 'df', 'discount'] };
const LARGEST_FACTOR = 2;

/** The curve to discount on, for a trade date. */
export type CurveFor = (tradeDate: IsoDate) => DiscountCurve;

function readFactors(bytes: Uint8Array, { dateOrder, decimal }: TableOptions): Promise<DiscountFactor[]> {
  const layout = headedLayout(HEADINGS, 'the headings date and discount_factor');
  return withTable({ bytes }, layout, { dateOrder, decimal }, async (table) => {
    const dateColumn = requireColumn(table, HEADINGS, 'date');
    const dateAt = await dates(table, dateColumn);
    const factorAt = requiredAmounts(table, requireColumn(table, HEADINGS, 'factor'), 'fraction');
    const factors: DiscountFactor[] = [];
    await table.eachRow((row) => {
      const [date, factor] = [dateAt(row, dateColumn), Number(factorAt(row))];
      if (factor > 0 && factor <= LARGEST_FACTOR) return factors.push({ date, factor });
      throw new Refusal('bad-number', `A discount factor is above 0 and at most ${LARGEST_FACTOR}, not ${factor}.`);
    });
    return factors.sort((a, b) => compareText(a.date, b.date));
  });
}

/** A curve starts on its first date where the factor there is 1, and else on each trade date. */
export async function readCurve(bytes: Uint8Array, options: TableOptions): Promise<CurveFor> {
  const factors = await readFactors(bytes, options).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(error.code, `In the curve file: ${error.message}`, error.place, error.problems);
  });
  const ownDate = factors[0]?.factor === 1 ? factors[0].date : undefined;
  const curves = new Map<IsoDate, DiscountCurve>();
  return (tradeDate) => {
    const date = ownDate ?? tradeDate;
    return getOrCreate(curves, date, () => new DiscountCurve(date, factors));
  };
}
