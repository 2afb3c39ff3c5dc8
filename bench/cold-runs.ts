import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { CLI } from './ledgers';

export interface Cost {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly megabytes: number;
}

/** Loaded into the process, to write its use of resources to descriptor 3 as it ends. */
const REPORT_USAGE = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

/** Runs the CLI in a new process. A server is timed until it listens, and is then stopped. */
export async function coldRun(args: readonly string[], output: number | 'pipe' = 'pipe'): Promise<Cost> {
  const start = performance.now();
  const child = spawn(process.execPath, ['--import', REPORT_USAGE, CLI, ...args], {
    stdio: ['ignore', output, 'pipe', 'pipe'],
  });
  let listeningAt: number | undefined;
  child.stdout?.on('data', (chunk: Buffer) => {
    if (args[0] !== 'serve' || listeningAt !== undefined || !chunk.includes('http:')) return;
    listeningAt = performance.now();
    child.kill();
  });
  const [errors, usage] = await Promise.all([
    text(child.stdio[2] as Readable),
    text(child.stdio[3] as Readable),
    once(child, 'exit'),
  ]);
  if (child.exitCode !== 0) throw new Error(`rollbook ${args.join(' ')} failed. ${errors}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(usage) as NodeJS.ResourceUsage;
  return {
    seconds: ((listeningAt ?? performance.now()) - start) / 1000,
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: (maxRSS * 1024) / 1e6,
  };
}
