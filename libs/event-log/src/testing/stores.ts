import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Envelope } from '../envelope';
import { type EventStore } from '../event-store';
import { openStore } from '../open-store';
import { readAll } from './events';

/** Gives an `openStore` whose stores are closed after each test. */
export function useStores(): (address: string) => Promise<EventStore> {
  const stores: EventStore[] = [];
  afterEach(() => Promise.all(stores.splice(0).map((store) => store.close())));
  return async (address) => {
    const store = await openStore(address);
    stores.push(store);
    return store;
  };
}

/** Gives a way to name a ledger file in a new folder. The folders are removed after the last test. */
export function useLedgerPaths(): () => string {
  const folders: string[] = [];
  afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));
  return () => {
    const folder = mkdtempSync(join(tmpdir(), 'rollbook-store-'));
    folders.push(folder);
    return join(folder, 'ledger.db');
  };
}

/** A copy of the log that is read only when the store calls back. */
export function mirror(store: EventStore) {
  let reading = Promise.resolve();
  const copy = {
    events: [] as Envelope[],
    calls: 0,
    stop: store.watch(() => {
      copy.calls += 1;
      reading = reading
        .then(async () => void copy.events.push(...(await readAll(store, copy.events.length))))
        .catch(() => undefined);
    }),
  };
  return copy;
}

export const failure = (code: string, message: RegExp) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });
