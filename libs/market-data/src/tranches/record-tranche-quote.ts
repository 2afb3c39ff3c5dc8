import { type DecimalString, type IsoDate } from '@rollbook/conventions';
import { day, decimal, defineCommand, exactlyOneOf, Field, Optional } from '@rollbook/declarations';
import { requireSeries, requireTenor, requireTranche, TenorFields, trancheField } from '@rollbook/indices';
import { TrancheQuoteRecorded } from './tranche-quotes';

class RecordTrancheQuote extends TenorFields {
  @Field(trancheField(), 'The tranche by its quoted points, such as 0-3.')
  tranche!: string;

  @Field(day(), 'The day of the quote.')
  date!: IsoDate;

  @Optional(
    decimal({ min: -100, max: 100 }),
    "The clean upfront that the protection buyer pays, in percent of the tranche's current notional. Give this or price.",
  )
  upfrontPct?: DecimalString;

  @Optional(decimal({ min: 0, max: 200 }), 'The clean price, which is 100 less the upfront. Give this or upfrontPct.')
  price?: DecimalString;

  @Optional(
    decimal({ min: 0, max: 10_000 }),
    "The running coupon of the quote, in basis points. By default, the tranche's. Give a par spread here, with an upfront of 0.",
  )
  couponBp?: DecimalString;
}

export const recordTrancheQuote = defineCommand({
  type: 'RecordTrancheQuote',
  summary: "Record a day's closing upfront or price of a tranche. A whole ladder gives that day's base correlations.",
  fields: RecordTrancheQuote,
  example: { family: 'CDX.NA.HY', series: 33, tenor: '5Y', tranche: '0-15', date: '2019-10-18', upfrontPct: '58.25' },
  decide(facts, command) {
    exactlyOneOf(command, 'upfrontPct', 'price');
    const series = requireSeries(facts, command);
    const { tenor, couponBp: ofSeries } = requireTenor(series, command.tenor);
    const { tranche, couponBp: ofTranche = ofSeries } = requireTranche(series, command.tranche);
    const { date, upfrontPct, price, couponBp = ofTranche } = command;
    const quote = { family: series.family, series: series.series, tenor, tranche, date, upfrontPct, price, couponBp };
    return [TrancheQuoteRecorded.of(quote)];
  },
});
