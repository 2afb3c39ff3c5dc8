import { type AnyFactType, type Module } from '@rollbook/declarations';
import { intrinsicNamesView } from './intrinsic/intrinsic-names-view';
import { intrinsicView } from './intrinsic/intrinsic-view';
import { OptionQuoteRecorded } from './options/option-quotes';
import { optionQuotesView } from './options/option-quotes-view';
import { recordOptionQuote } from './options/record-option-quote';
import { recordVolatility } from './options/record-volatility';
import { VolatilityRecorded } from './options/volatilities';
import { volatilitiesView } from './options/volatilities-view';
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
import { BaseCorrelationRecorded } from './tranches/base-correlations';
import { recordBaseCorrelation } from './tranches/record-base-correlation';
import { recordTrancheQuote } from './tranches/record-tranche-quote';
import { TrancheQuoteRecorded } from './tranches/tranche-quotes';
import { trancheQuotesView } from './tranches/tranche-quotes-view';

/**
 * The types of market data for indices and single names, without those for tranches and options. Each fact has a
 * `date`.
 */
export const INDEX_MARKET_FACTS: readonly AnyFactType[] = [
  QuoteRecorded,
  SingleNameQuoteRecorded,
  BidOffersRecorded,
  FixingRecorded,
  DiscountCurveRecorded,
];

export const marketDataModules: Module[] = [
  {
    title: 'Market data',
    facts: [
      ...INDEX_MARKET_FACTS,
      TrancheQuoteRecorded,
      BaseCorrelationRecorded,
      VolatilityRecorded,
      OptionQuoteRecorded,
    ],
    commands: [
      recordQuote,
      recordSingleNameQuote,
      recordBidOffers,
      recordFixing,
      recordDiscountCurve,
      buildDiscountCurve,
      recordTrancheQuote,
      recordBaseCorrelation,
      recordVolatility,
      recordOptionQuote,
    ],
    views: [
      quotesView,
      singleNameQuotesView,
      bidOffersView,
      fixingsView,
      curvesView,
      intrinsicView,
      intrinsicNamesView,
      trancheQuotesView,
      volatilitiesView,
      optionQuotesView,
    ],
  },
];
