import { existsSync } from 'node:fs';
import { Refusal } from '@rollbook/conventions';
import { type EventStore, type StoreOptions } from './event-store';
import { SqliteStore } from './sqlite/sqlite-store';

/** Two letters or more, so that a Windows drive is a path. */
const URL_SCHEME = /^\s*([a-z][a-z\d+.-]+):\//i;

/** A connection string that is mistyped or still in its quotes. Taken for a path, it would be printed, password and all. */
const MISTYPED = /\w:\/\/|^\W*(esdb|kurrentdb)(\+discover)?(:|\W?\/\/)|[^\\/:]{2}:.*@/is;

const badAddress = (fault: string): Refusal =>
  new Refusal(
    'bad-store-address',
    `${fault} Give the path of a SQLite file, or an esdb:// or esdb+discover:// address.`,
    { field: 'store' },
  );

/** Opens the store at an address: the path of a SQLite file, or an EventStoreDB connection string. */
export async function openStore(address: string, options: StoreOptions = {}): Promise<EventStore> {
  const scheme = URL_SCHEME.exec(address)?.[1];
  if (scheme === undefined) {
    if (!MISTYPED.test(address) || existsSync(address)) return SqliteStore.open(address, options);
    throw badAddress(
      "The store's address looks like a server's, but has something before it, such as a quote, or lacks its ://.",
    );
  }
  if (scheme !== 'esdb' && scheme !== 'esdb+discover')
    throw badAddress(`A store's address cannot start with ${scheme}://.`);
  // The gRPC client is slow to load, and SQLite has no use for it.
  const { EventStoreDbStore } = await import('./eventstoredb/eventstoredb-store.js');
  return EventStoreDbStore.open(address, options);
}
