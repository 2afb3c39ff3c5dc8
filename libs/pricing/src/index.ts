export type { Cds } from './cds';
export * from './contract-dates';
export * from './day-counts';
export * from './discount-curve';
export * from './hazard-curve';
export * from './return-guide-model';
export * from './standard-model';
export * from './swap-conventions';
export * from './swap-curve';
