import { Decimal, type DecimalString, sumOf } from '@rollbook/conventions';
import { defineFact } from '@rollbook/declarations';
import { seriesName } from '@rollbook/indices';
import { RESTS_ON_TENOR, type TenorDay, type TenorKey } from './of-tenor';

export interface BidOffers extends TenorDay {
  /** One width for each dealer that quoted. */
  readonly bidOfferBp: readonly DecimalString[];
}

export const BidOffersRecorded = defineFact<BidOffers, 'date', keyof TenorKey>({
  type: 'BidOffersRecorded',
  groupBy: ['family', 'series', 'tenor'],
  keyBy: ['date'],
  describe: (data) => `the ${data.tenor} bid-offers of ${seriesName(data)} on ${data.date}`,
  restsOn: RESTS_ON_TENOR,
});

export function meanBidOfferBp({ bidOfferBp }: BidOffers): Decimal {
  return sumOf(bidOfferBp.map((width) => new Decimal(width))).div(bidOfferBp.length);
}
