import { type EventStore } from './event-store';
import { SqliteStore } from './sqlite/sqlite-store';

/** Opens the store at an address: the path of a SQLite file. */
export function openStore(address: string): Promise<EventStore> {
  return Promise.resolve().then(() => SqliteStore.open(address));
}
