export type { Cds } from './cds';
export * from './contract-dates';
export * from './day-counts';
export { DiscountCurve, type DiscountFactor } from './discount-curve';
export * from './hazard-curve';
export * from './options/option-model';
export type { IndexOption, OptionVolatility } from './options/option-terms';
export * from './options/volatility-surface';
export * from './return-guide-model';
export {
  spreadFromUpfront,
  upfrontFromSpread,
  type Valuation,
  valueAtPrice,
  valueAtSpread,
  valueAtUpfront,
} from './standard-model';
export * from './swap-conventions';
export * from './swap-curve';
export * from './tranches/base-correlations';
export type { Pool } from './tranches/pool';
export * from './tranches/tranche-model';
