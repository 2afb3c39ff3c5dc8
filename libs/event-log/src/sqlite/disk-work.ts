// The driver waits for the disk on the main thread. For a long batch, these do the slow parts elsewhere.
// Neither is needed for safety: if one fails, a commit does the same work, and reports any fault.
import { once } from 'node:events';
import { open } from 'node:fs/promises';
import { Worker } from 'node:worker_threads';

/** Syncs what an open transaction has written so far, so that its commit has little left to wait for. */
export async function syncWriteAheadLog(file: string): Promise<void> {
  const log = await open(`${file}-wal`, 'r+').catch(() => undefined);
  await log?.datasync().catch(() => undefined);
  await log?.close().catch(() => undefined);
}

const CHECKPOINT = `
  const { driver, file } = require('node:worker_threads').workerData;
  const database = new (require(driver))(file, { fileMustExist: true });
  try {
    database.exec('PRAGMA synchronous = FULL; PRAGMA wal_checkpoint(PASSIVE)');
  } finally {
    database.close();
  }`;

/** Copies what has been committed from the write-ahead log into the ledger's file. */
export async function checkpoint(file: string): Promise<void> {
  try {
    const workerData = { file, driver: require.resolve('better-sqlite3') };
    await once(new Worker(CHECKPOINT, { eval: true, execArgv: [], workerData }), 'exit');
  } catch {
    // The next commit makes the checkpoint.
  }
}
