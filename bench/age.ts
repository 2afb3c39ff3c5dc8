// What a ledger's length costs. ROLLBOOK_BENCH_EVENTS sets the length, which is a million by default.
import { closeSync, openSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { addDays } from '@rollbook/conventions';
import { SHOWCASE } from '@rollbook/demo';
import { coldRun, type Cost } from './cold-runs';
import { runCli } from './ledgers';
import { lengthen } from './long-ledger';
import { type Benchmark, figure, type Result, sideBySide } from './result';

const EVENTS = Number(process.env.ROLLBOOK_BENCH_EVENTS ?? 1_000_000);
const ROUNDS = 5;
const ON_THE_LEDGER = `, ${figure(EVENTS)} events`;

const keyedRead = ['show', 'cashflows', '--trade', SHOWCASE.trade];

const COLD_COMMANDS: Record<string, (round: number) => string[]> = {
  'A cold write': (round) => [
    ...['record-single-name-quote', '--entity', SHOWCASE.entity, '--tenor', '5Y', '--spread-bp', '120'],
    ...['--date', addDays('2024-01-08', round)],
  ],
  'A cold keyed read': () => keyedRead,
  'The same, as known earlier': () => [...keyedRead, '--known-at', '2025-06-30'],
  "A server's start": () => ['serve', '--port', '0'],
};

async function besideDemo(
  work: string,
  args: (round: number) => string[],
  store: string,
  demo: string,
): Promise<Result> {
  let peak = 0;
  const [long, short] = await sideBySide(
    ROUNDS,
    async (round) => {
      const { seconds, megabytes } = await coldRun([...args(round), '--store', store]);
      peak = Math.max(peak, megabytes);
      return seconds;
    },
    async (round) => (await coldRun([...args(round), '--store', demo])).seconds,
  );
  return {
    work: work + ON_THE_LEDGER,
    measured: `${figure(long)} s, ${figure(peak)} MB`,
    baseline: `on the demo: ${figure(short)} s`,
    comparison: `${figure(long / short)} times`,
    target: 'within 1.5 times and 300 MB',
    met: long / short <= 1.5 && peak <= 300,
  };
}

/** The work that has to read the whole log. */
async function wholeLogCosts(store: string): Promise<Map<string, Cost>> {
  const [exported, restored] = [`${store}.jsonl`, `${store}.restored`];
  const costs = new Map<string, Cost>();
  costs.set('The first opening', await coldRun([...keyedRead, '--store', store]));
  costs.set('`verify`', await coldRun(['verify', '--store', store]));
  const output = openSync(exported, 'w');
  costs.set('`export`', await coldRun(['export', '--store', store], output));
  closeSync(output);
  costs.set('`restore`', await coldRun(['restore', exported, '--store', restored]));
  for (const file of [exported, restored]) rmSync(file);
  return costs;
}

export const age: Benchmark = async (folder) => {
  if (!Number.isSafeInteger(EVENTS) || EVENTS < 300_000)
    throw new Error('ROLLBOOK_BENCH_EVENTS must be 300000 or more');
  const [demo, tenth, store] = [join(folder, 'demo.db'), join(folder, 'tenth.db'), join(folder, 'long.db')];
  runCli('demo', '--store', demo);
  lengthen(demo, tenth, EVENTS / 10);
  lengthen(demo, store, EVENTS);

  const shorter = await wholeLogCosts(tenth);
  const results = [...(await wholeLogCosts(store))].map(([work, { seconds, megabytes }]): Result => {
    const baseline = shorter.get(work)?.seconds ?? NaN;
    return {
      work: work + ON_THE_LEDGER,
      measured: `${figure(seconds)} s, ${figure(megabytes)} MB`,
      baseline: `on a ledger a tenth as long: ${figure(baseline)} s`,
      comparison: `${figure(seconds / baseline)} times`,
      target: 'within 15 times and 1 GB',
      met: seconds / baseline <= 15 && megabytes < 1000,
    };
  });
  for (const [work, args] of Object.entries(COLD_COMMANDS)) results.push(await besideDemo(work, args, store, demo));
  return results;
};
