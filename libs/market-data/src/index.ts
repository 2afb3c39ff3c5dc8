export { INDEX_MARKET_FACTS, marketDataModules } from './modules';

// Inputs. Each reader takes the day, and how many calendar days older a value may be (none by default).
export { MissingInput, missingOn } from './missing-input';
export { type WantedInput, wantedInputOf } from './wanted-input';
export { type BidOffers, BidOffersRecorded, meanBidOfferBp } from './quotes/bid-offers';
export { findQuote, latestQuote, type Quote, type QuotedVersions, QuoteRecorded, requireQuote } from './quotes/quotes';
export { findSingleNameQuote, requireSingleNameQuote, SingleNameQuoteRecorded } from './quotes/single-name-quotes';
export { DiscountCurveRecorded, discountingOn } from './rates/discounting';
export { fixingField, FixingRecorded, type OtherNames, requireFixing, swapFixingName } from './rates/fixings';

// Tranches and options. `…On` reads one day, and `latest…` the last day up to a date that has any.
export { findOptionQuote, latestOptionQuote, type OptionQuote, OptionQuoteRecorded } from './options/option-quotes';
export { OPTION_KINDS, type Strike } from './options/strike';
export { latestVolatilities, type Volatility, VolatilityRecorded } from './options/volatilities';
export { BaseCorrelationRecorded, baseCorrelationsOn } from './tranches/base-correlations';
export {
  findTrancheQuote,
  latestTrancheQuote,
  type TrancheQuote,
  TrancheQuoteRecorded,
  trancheQuotesOn,
  trancheUpfrontOf,
} from './tranches/tranche-quotes';
export { everyTenor, latestInLife } from './quotes/of-tenor';
export { lookBack } from './look-back';

// Valuation: upfrontOf(cdsOn(facts, series, tenor, date), quote).
export { approximateCdsOn, type SourcedCds, cdsOf, cdsOn, type SpreadOrPrice, spreadOf, upfrontOf } from './valuation';

// The names that vendors give to fixings.
export { isInterestRate, rateNamed, spellingsOf, standardNameOf } from './rates/rate-names';

export { isSpreadJump } from './doubts/spread-doubts';
