export { positionsModules } from './modules';
export { isHeldByTrades } from './positions/held-by-trades';
