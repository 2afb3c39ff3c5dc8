import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { type Clock, type LedgerApi, openLedger } from '@rollbook/back-office';
import { type IsoDate, WEEKDAYS } from '@rollbook/conventions';
import { type CommandInput } from '@rollbook/declarations';
import { InventedMarket } from '@rollbook/demo';

export const CLI = join(__dirname, '../apps/cli/bin/rollbook.js');

export const batchOf = (inputs: readonly CommandInput[]) => ({ commands: inputs.map((input) => ({ input })) });

export async function withLedger<Value>(
  store: string,
  work: (api: LedgerApi) => Promise<Value>,
  clock?: Clock,
): Promise<Value> {
  const { backOffice, close } = await openLedger(store, clock);
  try {
    return await work(backOffice.apiFor({ name: 'bench', role: 'admin' }));
  } finally {
    await close();
  }
}

function runNode(...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

export const runCli = (...args: string[]): string => runNode(CLI, ...args);

export interface Server {
  readonly url: string;
  readonly token: string;
}

/** A server in a process of its own, with its usual settings, on a ledger that has no token yet. */
export async function withServer<Value>(store: string, work: (server: Server) => Promise<Value>): Promise<Value> {
  const token = runCli('token', 'create', '--name', 'bench', '--role', 'operator', '--store', store).trim();
  const server = spawn(process.execPath, [CLI, 'serve', '--port', '0', '--store', store], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const exited = once(server, 'exit');
  try {
    for await (const line of createInterface(server.stdout)) {
      const url = /http:\S+/.exec(line)?.[0];
      if (url !== undefined) return await work({ url, token });
    }
    throw new Error('The server did not start');
  } finally {
    server.kill();
    await exited;
  }
}

/** The steepener's inputs for each weekday from a roll date, and its definition on the first. */
export function steepenerHistory(baseDate: IsoDate, through: IsoDate): Map<IsoDate, CommandInput[]> {
  const market = new InventedMarket(['grade', 'europe']);
  const days = new Map(WEEKDAYS.openDays(baseDate, through).map((date) => [date, market.commandsOn(date)]));
  days.get(baseDate)?.push({ type: 'DefineBenchmark', benchmark: 'steepener', method: 'steepener', baseDate });
  return days;
}
