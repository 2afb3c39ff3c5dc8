// npm run bench [-- NAME...]: prints the table of docs/performance.md, and fails if a target is missed.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { durable } from './durable';
import { feed } from './feed';
import { preview } from './preview';
import { pricing } from './pricing';
import { publish } from './publish';
import { replay } from './replay';
import { type Benchmark } from './result';
import { steepener } from './steepener';

const BENCHMARKS = new Map<string, Benchmark>(
  Object.entries({ pricing, steepener, replay, durable, publish, preview, feed }),
);

const printRow = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

async function run(benchmark: Benchmark): Promise<void> {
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

async function main(names: string[]): Promise<void> {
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
  for (const [name, benchmark] of BENCHMARKS) if (names.length === 0 || names.includes(name)) await run(benchmark);
}

void main(process.argv.slice(2));
