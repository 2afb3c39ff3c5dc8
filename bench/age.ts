// What a ledger's length costs. ROLLBOOK_BENCH_EVENTS sets the length, which is a million by default.
// ROLLBOOK_BENCH_LEDGERS names a folder in which the ledgers are kept for the next run.
import { closeSync, mkdirSync, openSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { addDays } from '@rollbook/conventions';
import { SHOWCASE } from '@rollbook/demo';
import { coldRun, type Cost } from './cold-runs';
import { demoLedgerIn, lengthOf, longLedgerIn } from './long-ledger';
import { type Measurement, figure, median, type Result } from './result';

const EVENTS = Number(process.env.ROLLBOOK_BENCH_EVENTS ?? 1_000_000);
const ROUNDS = 7;
const ON_THE_LEDGER = `, ${figure(EVENTS)} events`;

function ledgersFolder(scratch: string): string {
  if (!Number.isSafeInteger(EVENTS) || EVENTS < 500_000)
    throw new Error('ROLLBOOK_BENCH_EVENTS must be 500000 or more');
  const folder = process.env.ROLLBOOK_BENCH_LEDGERS ?? scratch;
  mkdirSync(folder, { recursive: true });
  return folder;
}

const keyedRead = ['show', 'cashflows', '--trade', SHOWCASE.trade];

/** The date follows from the ledger's length, so that each run records a new fact. */
const newQuote = (store: string): string[] => [
  ...['record-single-name-quote', '--entity', SHOWCASE.entity, '--tenor', '5Y', '--spread-bp', '120'],
  ...['--date', addDays('2000-01-03', 7 * (lengthOf(store) % 700))],
];

const COLD_COMMANDS: Record<string, (store: string) => string[]> = {
  'A cold write': newQuote,
  'A cold keyed read': () => keyedRead,
  'The same, as known earlier': () => [...keyedRead, '--known-at', '2025-06-30'],
  "A server's start": () => ['serve', '--port', '0'],
};

const medianOf = (costs: readonly Cost[], part: keyof Cost): number => median(costs.map((cost) => cost[part]));

function timesOf(costs: readonly Cost[]): string {
  const seconds = costs.map((cost) => cost.seconds);
  const spread = costs.length > 1 ? `${figure(Math.min(...seconds))} to ${figure(Math.max(...seconds))}; ` : '';
  return `${figure(median(seconds))} s (${spread}${figure(medianOf(costs, 'cpuSeconds'))} s of CPU)`;
}

interface Limits {
  readonly times: number;
  readonly megabytes: number;
}

function compared(work: string, long: Cost[], baseline: string, short: Cost[], limits: Limits): Result {
  const times = medianOf(long, 'seconds') / medianOf(short, 'seconds');
  const peak = Math.max(...long.map(({ megabytes }) => megabytes));
  return {
    work: work + ON_THE_LEDGER,
    measured: `${timesOf(long)}, ${figure(peak)} MB`,
    baseline: `${baseline}: ${timesOf(short)}`,
    comparison: `${figure(times)} times`,
    target: `within ${limits.times} times and ${figure(limits.megabytes)} MB`,
    met: times <= limits.times && peak <= limits.megabytes,
  };
}

/** New processes on a long ledger and on the demo, turn about, once each has its projection. */
export const age: Measurement = async (scratch) => {
  const folder = ledgersFolder(scratch);
  const [long, demo] = [longLedgerIn(folder, EVENTS), demoLedgerIn(folder)];
  for (const store of [long, demo]) await coldRun([...keyedRead, '--store', store]);
  const results: Result[] = [];
  for (const [work, args] of Object.entries(COLD_COMMANDS)) {
    const [onLong, onDemo]: [Cost[], Cost[]] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      onLong.push(await coldRun([...args(long), '--store', long]));
      onDemo.push(await coldRun([...args(demo), '--store', demo]));
    }
    results.push(compared(work, onLong, 'on the demo', onDemo, { times: 1.5, megabytes: 300 }));
  }
  return results;
};

/** Work that has to read the whole log, beside the same on a ledger a tenth as long. */
function wholeLog(measure: (store: string, scratch: string) => Promise<Record<string, Cost>>): Measurement {
  return async (scratch) => {
    const folder = ledgersFolder(scratch);
    const shorter = await measure(longLedgerIn(folder, Math.round(EVENTS / 10)), scratch);
    return Object.entries(await measure(longLedgerIn(folder, EVENTS), scratch)).map(([work, cost]) => {
      const baseline = shorter[work] ? [shorter[work]] : [];
      return compared(work, [cost], 'on a ledger a tenth as long', baseline, { times: 15, megabytes: 1000 });
    });
  };
}

export const firstOpening = wholeLog(async (store) => {
  for (const suffix of ['', '-wal', '-shm']) rmSync(`${store}-projection${suffix}`, { force: true });
  return { 'The first opening': await coldRun([...keyedRead, '--store', store]) };
});

export const verification = wholeLog(async (store) => ({ '`verify`': await coldRun(['verify', '--store', store]) }));

export const exportAndRestore = wholeLog(async (store, scratch) => {
  const folder = join(scratch, 'restored');
  const exported = join(folder, 'export.jsonl');
  mkdirSync(folder);
  const output = openSync(exported, 'w');
  try {
    return {
      '`export`': await coldRun(['export', '--store', store], output),
      '`restore`': await coldRun(['restore', exported, '--store', join(folder, 'ledger.db')]),
    };
  } finally {
    closeSync(output);
    rmSync(folder, { recursive: true });
  }
});
