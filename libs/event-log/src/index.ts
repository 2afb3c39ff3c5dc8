export * from './chain';
export * from './envelope';
export * from './event-store';
export * from './open-store';
export * from './sqlite/file-identity';
export { resultCodeOf } from './sqlite/sqlite-failures';
