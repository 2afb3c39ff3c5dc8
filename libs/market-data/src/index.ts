export { MARKET_FACTS, marketDataModules } from './modules';

// Inputs. Each reader takes the day, and how many calendar days older a value may be (none by default).
export { MissingInput } from './missing-input';
export { BidOffersRecorded, meanBidOfferBp } from './quotes/bid-offers';
export { findQuote, latestQuote, type Quote, QuoteRecorded, requireQuote } from './quotes/quotes';
export { requireSingleNameQuote, SingleNameQuoteRecorded } from './quotes/single-name-quotes';
export { DiscountCurveRecorded, type Discounting, discountingOn } from './rates/discounting';
export { fixingField, FixingRecorded, requireFixing, swapFixingName } from './rates/fixings';

// Valuation: valueQuote(contractOn(facts, series, tenor, date), quote).
export { type Contract, contractOf, contractOn, type QuotedLevel, spreadOf, upfrontOf, valueQuote } from './valuation';
