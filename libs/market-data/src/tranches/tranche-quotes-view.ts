import { compareText } from '@rollbook/conventions';
import { column, defineView } from '@rollbook/declarations';
import { LOG_POSITION_COLUMN } from '../by-date';
import { everyTenor } from '../quotes/of-tenor';
import { selectedBy, TenorDayKeys } from '../quotes/tenor-days';
import { attachPctOf, TrancheQuoteRecorded, trancheUpfrontOf } from './tranche-quotes';

export const trancheQuotesView = defineView({
  name: 'tranche-quotes',
  summary: 'The recorded upfronts of the tranches of one tenor of a series.',
  keys: TenorDayKeys,
  example: { family: 'CDX.NA.HY', series: 33, tenor: '5Y' },
  columns: {
    date: column.date('The day of the quote.'),
    tranche: column.text('Its quoted points, in percent.'),
    upfrontPct: column.decimal("The protection buyer's clean upfront, in percent of the tranche's current notional."),
    price: column.decimal('The clean price, where it was quoted so.'),
    couponBp: column.decimal('The running coupon of the quote, in basis points.'),
    position: LOG_POSITION_COLUMN,
  },
  rowKey: ['date', 'tranche'],
  rows: (facts, keys, { asOf }) =>
    selectedBy(facts, TrancheQuoteRecorded, keys, asOf)
      .sort(({ data: a }, { data: b }) => compareText(a.date, b.date) || attachPctOf(a) - attachPctOf(b))
      .map(({ data, logPosition }) => {
        const { date, tranche, price = null, couponBp } = data;
        return {
          date,
          tranche,
          upfrontPct: trancheUpfrontOf(data).times(100).toFixed(),
          price,
          couponBp,
          position: logPosition,
        };
      }),
  everyKey: everyTenor,
});
