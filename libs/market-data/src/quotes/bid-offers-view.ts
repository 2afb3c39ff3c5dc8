import { toPlaces } from '@rollbook/conventions';
import { column, defineView } from '@rollbook/declarations';
import { TenorFields } from '@rollbook/indices';
import { byDate, LOG_POSITION_COLUMN } from '../by-date';
import { BidOffersRecorded, meanBidOfferBp } from './bid-offers';
import { everyTenor, requireTenorKey } from './of-tenor';

export const bidOffersView = defineView({
  name: 'bid-offers',
  summary: "The dealers' bid-offer widths for one tenor of a series.",
  keys: TenorFields,
  example: { family: 'iTraxx.SenFin', series: 41, tenor: '5Y' },
  columns: {
    date: column.date('The day on which the dealers quoted.'),
    dealers: column.whole('How many quoted.'),
    meanBp: column.decimal('Their mean width, in basis points.'),
    bidOfferBp: column.text('Each width in basis points, narrowest first.'),
    position: LOG_POSITION_COLUMN,
  },
  rowKey: ['date'],
  rows: (facts, keys, { asOf }) =>
    byDate(facts.within(BidOffersRecorded, requireTenorKey(facts, keys)), asOf).map(({ data, logPosition }) => ({
      date: data.date,
      dealers: data.bidOfferBp.length,
      meanBp: toPlaces(meanBidOfferBp(data), 4),
      bidOfferBp: data.bidOfferBp.join(' '),
      position: logPosition,
    })),
  everyKey: everyTenor,
});
