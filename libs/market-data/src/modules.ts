import { type AnyFactType, type Module } from '@rollbook/declarations';
import { intrinsicNamesView } from './intrinsic/intrinsic-names-view';
import { intrinsicView } from './intrinsic/intrinsic-view';
import { BidOffersRecorded } from './quotes/bid-offers';
import { bidOffersView } from './quotes/bid-offers-view';
import { QuoteRecorded } from './quotes/quotes';
import { quotesView } from './quotes/quotes-view';
import { recordBidOffers } from './quotes/record-bid-offers';
import { recordQuote } from './quotes/record-quote';
import { recordSingleNameQuote } from './quotes/record-single-name-quote';
import { SingleNameQuoteRecorded } from './quotes/single-name-quotes';
import { singleNameQuotesView } from './quotes/single-name-quotes-view';
import { buildDiscountCurve } from './rates/build-discount-curve';
import { curvesView } from './rates/curves-view';
import { DiscountCurveRecorded } from './rates/discounting';
import { FixingRecorded } from './rates/fixings';
import { fixingsView } from './rates/fixings-view';
import { recordDiscountCurve } from './rates/record-discount-curve';
import { recordFixing } from './rates/record-fixing';

/** Every type of market fact. The data of each has the `date` that it is for. */
export const MARKET_FACTS: readonly AnyFactType[] = [
  QuoteRecorded,
  SingleNameQuoteRecorded,
  BidOffersRecorded,
  FixingRecorded,
  DiscountCurveRecorded,
];

export const marketDataModules: Module[] = [
  {
    title: 'Market data',
    facts: MARKET_FACTS,
    commands: [
      recordQuote,
      recordSingleNameQuote,
      recordBidOffers,
      recordFixing,
      recordDiscountCurve,
      buildDiscountCurve,
    ],
    views: [
      quotesView,
      singleNameQuotesView,
      bidOffersView,
      fixingsView,
      curvesView,
      intrinsicView,
      intrinsicNamesView,
    ],
  },
];
