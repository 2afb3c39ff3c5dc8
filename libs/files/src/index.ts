export * from './imports/import-options';
export * from './imports/read-import';
export type { Skipped, Subject } from './imports/reading';
export { MAX_FILE_BYTES, requireFileSize } from './limits';
export * from './prices/price-file';
export * from './reading/command-file';
export * from './tables/table-options';
export * from './writing/write-csv';
export * from './writing/write-xlsx';
