export { type Break, BREAK_COLUMNS } from './breaks';
export * from './reconcile';
export * from './reconcile-options';
