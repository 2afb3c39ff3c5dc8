import { randomUUID } from 'node:crypto';
import { copyFileSync, existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { type IsoDate, WEEKDAYS } from '@rollbook/conventions';
import { type Envelope, FORMAT, sha256 } from '@rollbook/event-log';
import Database from 'better-sqlite3';
import { runCli } from './ledgers';

const NAMES = 500;
const TENORS = ['6M', '1Y', '2Y', '3Y', '4Y', '5Y', '7Y', '10Y'];

/**
 * Copies a ledger, and adds a file a day of 500 single names' curves, going back from 2023, until it has so many events.
 * They are sealed here and not by the write path, which would take ten times as long. Opening the ledger checks them.
 */
function lengthen(from: string, to: string, events: number): void {
  copyFileSync(from, to);
  const database = new Database(to).exec('PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF; BEGIN');
  const select = (query: string): string[] => database.prepare<[], string>(query).pluck().all();
  const entities = select(
    `SELECT DISTINCT json_quote(name.value ->> 'entity') FROM events, json_each(envelope, '$.data.constituents') AS name
     WHERE envelope ->> 'type' = 'SeriesRolled' LIMIT ${NAMES}`,
  );
  const [last = ''] = select('SELECT envelope FROM events ORDER BY position DESC LIMIT 1');
  const { recordedAt, ...head } = JSON.parse(last) as Envelope;
  let { position, hash } = head;
  const insert = database.prepare('INSERT INTO events VALUES (?, ?)');

  function add(date: IsoDate, entity: string, tenor: string, commandId: string): void {
    const data = `{"date":"${date}","entity":${entity},"spreadBp":"${40 + (position % 977)}.25","tenor":"${tenor}","tier":"senior"}`;
    const fields = `{"actor":"bench","approver":null,"commandId":"${commandId}","data":${data},"format":${FORMAT},"id":"${randomUUID()}","inputDigest":null,"position":${++position},"reason":null,"recordedAt":"${recordedAt}","schemaVersion":1,"supersedes":null,"type":"SingleNameQuoteRecorded"`;
    hash = sha256(`${hash}${fields}}`);
    insert.run(position, `${fields},"hash":"${hash}"}`);
  }
  for (let date = '2023-12-29'; position < events; date = WEEKDAYS.before(date)) {
    const file = sha256(date);
    let line = 1;
    for (const entity of entities) {
      for (const tenor of TENORS) if (position < events) add(date, entity, tenor, `file:${file}:${++line}`);
    }
  }
  database.exec('COMMIT; PRAGMA journal_mode = WAL').close();
}

/** Makes a ledger unless it is there. One that was left half made is never taken for it. */
function kept(path: string, make: (unfinished: string) => void): string {
  if (existsSync(path)) return path;
  make(`${path}.unfinished`);
  renameSync(`${path}.unfinished`, path);
  return path;
}

export const demoLedgerIn = (folder: string): string =>
  kept(join(folder, 'demo.db'), (path) => {
    runCli('demo', '--store', path);
    renameSync(`${path}-projection`, join(folder, 'demo.db-projection'));
  });

export const longLedgerIn = (folder: string, events: number): string =>
  kept(join(folder, `${events}.db`), (path) => lengthen(demoLedgerIn(folder), path, events));

export function lengthOf(ledger: string): number {
  const database = new Database(ledger);
  try {
    return database.prepare<[], number>('SELECT max(position) FROM events').pluck().get() ?? 0;
  } finally {
    database.close();
  }
}
