// npm run bench [-- NAME...]: prints the table of docs/performance.md, and fails if a target is missed.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { age, exportAndRestore, firstOpening, verification } from './age';
import { durable } from './durable';
import { feed } from './feed';
import { homogeneousTranche, indexOption, namedTranche } from './models';
import { pnl } from './pnl';
import { preview } from './preview';
import { pricing } from './pricing';
import { publish } from './publish';
import { type Measurement } from './result';
import { stalls } from './stalls';
import { steepener } from './steepener';

const BENCHMARKS = new Map<string, Measurement>(
  Object.entries({
    pricing,
    tranche: homogeneousTranche,
    'named-tranche': namedTranche,
    option: indexOption,
    pnl,
    steepener,
    'first-opening': firstOpening,
    age,
    verify: verification,
    'export-restore': exportAndRestore,
    durable,
    publish,
    preview,
    feed,
    stalls,
  }),
);

const ONE_TO_RUN = 'ROLLBOOK_BENCHMARK';

const printRow = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

async function run(benchmark: Measurement): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'rollbook-bench-'));
  try {
    for (const { work, measured, baseline, comparison, target, met } of await benchmark(folder)) {
      printRow(work, measured, baseline, comparison, target, met === undefined ? 'not compared' : met ? 'yes' : 'NO');
      if (met === false) process.exitCode = 1;
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** In a process of its own, so that it does not collect the garbage of those before it. */
function runApart(name: string): void {
  const { status } = spawnSync(process.execPath, [__filename], {
    stdio: 'inherit',
    env: { ...process.env, [ONE_TO_RUN]: name },
  });
  if (status !== 0) process.exitCode = 1;
}

function main(names: string[]): void {
  if (names.some((name) => !BENCHMARKS.has(name))) {
    console.error(`Choose from ${[...BENCHMARKS.keys()].join(', ')}.`);
    process.exitCode = 2;
    return;
  }
  console.log(
    `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0]?.model ?? 'an unknown processor'}\n`,
  );
  printRow('Work', 'Rollbook', 'Baseline', 'Comparison', 'Target', 'Met');
  printRow(...Array<string>(6).fill('---'));
  for (const name of BENCHMARKS.keys()) if (names.length === 0 || names.includes(name)) runApart(name);
}

const one = BENCHMARKS.get(process.env[ONE_TO_RUN] ?? '');
if (one) void run(one);
else main(process.argv.slice(2));
