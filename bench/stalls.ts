import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { finished } from 'node:stream/promises';
import { setTimeout as pause } from 'node:timers/promises';
import { addDays } from '@rollbook/conventions';
import { column } from '@rollbook/declarations';
import { writeCsv, writeXlsx } from '@rollbook/files';
import Database from 'better-sqlite3';
import { type Server, withServer } from './ledgers';
import { type Measurement, figure, type Result } from './result';

const [NAMES, DAYS] = [20, 10_000];
const ROWS = NAMES * DAYS;
const LOCKED_MS = 5000;
const BETWEEN_PROBES_MS = 20;
const LONGEST_WAIT_MS = 250;
const PROBES = ['/health/ready', '/v1/views/fixings?name=PROBE'];
const COLUMNS = { date: column.date(''), name: column.text(''), value: column.decimal('') };

const fixingsOf = (prefix: string) =>
  Array.from({ length: ROWS }, (_, row) => ({
    date: addDays('1995-01-01', row % DAYS),
    name: `${prefix}.${Math.floor(row / DAYS)}`,
    value: `${row % 7}.125`,
  }));

async function open({ url, token }: Server, path: string, body?: Uint8Array | string): Promise<IncomingMessage> {
  const method = body === undefined ? 'GET' : 'POST';
  const sent = request(url + path, { method, headers: { authorization: `Bearer ${token}` } }).end(body);
  const [response] = (await once(sent, 'response')) as [IncomingMessage];
  if (response.statusCode !== 200) throw new Error(`${path} answered ${await text(response)}`);
  return response;
}

/** The answer is not parsed, so that this process stays free to time its probes. */
const send = async (...call: Parameters<typeof open>): Promise<void> => finished((await open(...call)).resume());

async function readSnapshot(server: Server): Promise<void> {
  for await (const chunk of await open(server, '/v1/feed?view=fixings')) if ((chunk as Buffer).includes('\n\n')) return;
}

const recordProbe = (server: Server, date: string): Promise<void> =>
  send(server, '/v1/commands/RecordFixing', JSON.stringify({ name: 'PROBE', date, value: 1 }));

async function writeBehindLock(server: Server, store: string): Promise<void> {
  const other = new Database(store).exec('BEGIN IMMEDIATE');
  await Promise.all([recordProbe(server, '2024-01-03'), pause(LOCKED_MS).then(() => other.close())]);
}

/** Sends a health check and a small read over and over while the work goes on, and gives the longest wait of any. */
async function probed(server: Server, name: string, work: () => Promise<void>): Promise<Result> {
  const startedAt = performance.now();
  const waits: number[] = [];
  const over = new AbortController();
  const probe = async (path: string): Promise<void> => {
    while (!over.signal.aborted) {
      const sentAt = performance.now();
      await send(server, path);
      waits.push(performance.now() - sentAt);
      await pause(BETWEEN_PROBES_MS);
    }
  };
  await Promise.all([...PROBES.map(probe), work().finally(() => over.abort())]);
  const longest = Math.max(...waits);
  return {
    work: `Small reads and health checks during ${name}`,
    measured: `longest of ${figure(waits.length)} waits ${figure(longest)} ms`,
    baseline: `the work took ${figure((performance.now() - startedAt) / 1000)} s`,
    comparison: '',
    target: `none over ${LONGEST_WAIT_MS} ms`,
    met: longest <= LONGEST_WAIT_MS,
  };
}

export const stalls: Measurement = async (folder) => {
  const store = join(folder, 'stalls.db');
  const csv = Buffer.from(writeCsv(COLUMNS, fixingsOf('CSV')));
  const workbook = await writeXlsx('fixings', COLUMNS, fixingsOf('XLSX'));
  const batch = Buffer.from(
    JSON.stringify({ commands: fixingsOf('JSON').map((row) => ({ type: 'RecordFixing', ...row })) }),
  );
  const rows = `${figure(ROWS)} rows`;
  return withServer(store, async (server) => {
    await recordProbe(server, '2024-01-02');
    const works: Record<string, () => Promise<void>> = {
      [`an import of ${rows}`]: () => send(server, '/v1/imports/fixings?unit=percent', csv),
      [`a verification of ${figure(ROWS)} events`]: () => send(server, '/v1/verify'),
      [`a download of ${rows} as xlsx`]: () => send(server, '/v1/views/fixings?format=xlsx'),
      [`a download of ${rows} as JSON`]: () => send(server, '/v1/views/fixings'),
      [`a feed's snapshot of ${rows}`]: () => readSnapshot(server),
      'an export': () => send(server, '/v1/export'),
      "a wait for SQLite's lock": () => writeBehindLock(server, store),
      [`an import of an xlsx of ${rows}`]: () => send(server, '/v1/imports/fixings?unit=percent', workbook),
      [`a batch of ${figure(ROWS)} commands`]: () => send(server, '/v1/batches', batch),
    };
    const results: Result[] = [];
    for (const [name, work] of Object.entries(works)) results.push(await probed(server, name, work));
    return results;
  });
};
