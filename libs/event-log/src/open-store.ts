import { Refusal } from '@rollbook/conventions';
import { type EventStore, type StoreOptions } from './event-store';
import { SqliteStore } from './sqlite/sqlite-store';

/** Two letters or more, so that a Windows drive is a path. */
const URL_SCHEME = /^\s*([a-z][a-z\d+.-]+):\//i;

/** Opens the store at an address: the path of a SQLite file, or an EventStoreDB connection string. */
export async function openStore(address: string, options: StoreOptions = {}): Promise<EventStore> {
  const scheme = URL_SCHEME.exec(address)?.[1];
  if (scheme === undefined) return SqliteStore.open(address, options);
  if (scheme !== 'esdb' && scheme !== 'esdb+discover') {
    throw new Refusal(
      'bad-store-address',
      `A store's address cannot start with ${scheme}://. Give the path of a SQLite file, or an esdb:// or esdb+discover:// address.`,
      { field: 'store' },
    );
  }
  // The gRPC client is slow to load, and SQLite has no use for it.
  const { EventStoreDbStore } = await import('./eventstoredb/eventstoredb-store.js');
  return EventStoreDbStore.open(address, options);
}
