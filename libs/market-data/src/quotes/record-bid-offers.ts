import { type DecimalString, type IsoDate } from '@rollbook/conventions';
import { day, decimal, defineCommand, Field, list } from '@rollbook/declarations';
import { TenorFields } from '@rollbook/indices';
import { BidOffersRecorded } from './bid-offers';
import { requireTenorKey } from './of-tenor';

class RecordBidOffers extends TenorFields {
  @Field(day(), 'The day on which the dealers quoted.')
  date!: IsoDate;

  @Field(list(decimal({ min: 0, max: 10_000 }), { max: 200 }), "Each dealer's offer less bid, in basis points.")
  bidOfferBp!: DecimalString[];
}

export const recordBidOffers = defineCommand({
  type: 'RecordBidOffers',
  summary: "Record the dealers' bid-offer widths, which set the cost of the early roll after a poll.",
  fields: RecordBidOffers,
  example: { family: 'iTraxx.SenFin', series: 41, tenor: '5Y', date: '2024-04-25', bidOfferBp: ['2.5', '3', '2.75'] },
  decide(facts, command) {
    const bidOfferBp = command.bidOfferBp.toSorted((a, b) => Number(a) - Number(b));
    return [BidOffersRecorded.of({ ...requireTenorKey(facts, command), date: command.date, bidOfferBp })];
  },
});
