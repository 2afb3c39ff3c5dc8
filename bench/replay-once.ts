// Run by replay.ts in a process of its own, so that each reading starts cold and has its own peak of memory.
import { openLedger } from '@rollbook/back-office';
import Database from 'better-sqlite3';

export interface Reading {
  readonly events: number;
  readonly milliseconds: number;
  readonly peakMegabytes: number;
}

function readAndParse(store: string): () => number {
  const rows = new Database(store, { readonly: true })
    .prepare<[], string>('SELECT envelope FROM events ORDER BY position')
    .pluck();
  return () => {
    let position = 0;
    for (const row of rows.iterate()) ({ position } = JSON.parse(row) as { position: number });
    return position;
  };
}

async function replay(store: string): Promise<() => Promise<number>> {
  const { backOffice } = await openLedger(store);
  return async () => (await backOffice.facts()).position;
}

async function main([how, store = '']: string[]): Promise<void> {
  const read = how === 'bare' ? readAndParse(store) : await replay(store);
  const start = performance.now();
  const events = await read();
  const reading: Reading = {
    events,
    milliseconds: performance.now() - start,
    peakMegabytes: process.resourceUsage().maxRSS / 1000,
  };
  console.log(JSON.stringify(reading));
}

void main(process.argv.slice(2));
