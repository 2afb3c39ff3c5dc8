export { cashflowRecord } from './cashflows/cashflow-record';
export { contractTraded } from './contracts/contract';
export { factorOn } from './contracts/underlying';
export { positionsModules } from './modules';
export { OptionBooked } from './options/option-facts';
export { isHeldByTrades } from './positions/held-by-trades';
export { CashflowSettled } from './settlement/settlement-facts';
export { settlementFault } from './settlement/settlement-fault';
export { TradeBooked, TradeUnwound } from './trades/trade-facts';
