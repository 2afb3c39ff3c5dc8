import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { CLI } from './ledgers';

export interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

/** Loaded into the process, to write its peak resident size to descriptor 3 as it ends. */
const REPORT_PEAK = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS / 1000)));`;

/** Runs the CLI in a new process. A server is timed until it listens, and is then stopped. */
export async function coldRun(args: readonly string[], output: number | 'pipe' = 'pipe'): Promise<Cost> {
  const start = performance.now();
  const child = spawn(process.execPath, ['--import', REPORT_PEAK, CLI, ...args], {
    stdio: ['ignore', output, 'pipe', 'pipe'],
  });
  let listeningAt: number | undefined;
  child.stdout?.on('data', (chunk: Buffer) => {
    if (args[0] !== 'serve' || listeningAt !== undefined || !chunk.includes('http:')) return;
    listeningAt = performance.now();
    child.kill();
  });
  const [errors, peak] = await Promise.all([
    text(child.stdio[2] as Readable),
    text(child.stdio[3] as Readable),
    once(child, 'exit'),
  ]);
  if (child.exitCode !== 0) throw new Error(`rollbook ${args.join(' ')} failed. ${errors}`);
  return { seconds: ((listeningAt ?? performance.now()) - start) / 1000, megabytes: Number(peak) };
}
