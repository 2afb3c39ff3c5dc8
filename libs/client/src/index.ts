export type { Download } from './calls';
export * from './client';
export type * from './declared';
export { RollbookError } from './error';
export type { FeedOptions, Subscription } from './feed';
export type { ClientOptions } from './transport';
export type { ViewCopy } from './view-copy';
export type * from './wire';
export * from './sheets';
