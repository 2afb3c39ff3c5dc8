export { ensureDemoLedger } from './fill';
export { InventedMarket } from './invented-market';
export { admitDemoPeople } from './sign-in';
export { SHOWCASE } from './story';
