export * from './bad-rows';
export { MAX_FILE_BYTES, requireFileSize } from './limits';
export * from './reading/command-file';
export * from './writing/write-csv';
export * from './writing/write-xlsx';
