import Database from 'better-sqlite3';
import { createInterface } from 'node:readline';
import { type EventStore } from '../event-store';
import { openStore } from '../open-store';
import { eventsAfter, largeEventsAfter, readAll, streamed } from './events';

// A user of a store in another process. It takes an order a line, and answers each with a line of JSON.

const [address, userId] = process.argv.slice(2);
let store: EventStore;

/** Never ends the batch: the process waits here to be killed. */
async function* thenHanging(count: number) {
  yield* largeEventsAfter([], count);
  console.log(JSON.stringify({ done: 'half' }));
  await new Promise(() => undefined);
}

const ORDERS: Record<string, (count: number) => Promise<unknown>> = {
  open: async () => void (store = await openStore(address!)),
  close: () => store.close(),
  count: async () => (await readAll(store)).length,
  watch: () => new Promise((resolve) => store.watch(() => resolve(undefined))),
  appendFirst: (count) => store.append(0, eventsAfter([], count)),
  append: (count) => readAll(store).then((log) => store.append(log.length, eventsAfter(log, count))),
  appendLarge: (count) => readAll(store).then((log) => store.append(log.length, largeEventsAfter(log, count))),
  restoreLarge: (count) => store.restore(streamed(largeEventsAfter([], count))),
  restoreHalf: (count) => store.restore(thenHanging(count)),
  hasGrpc: async () => Object.keys(require.cache).some((file) => file.includes('grpc-js')),
};

async function obey() {
  if (userId) {
    // The driver loads on first use, from a folder that this user may be unable to read.
    new Database(':memory:').close();
    process.setuid!(Number(userId));
  }
  console.log('ready');
  for await (const line of createInterface(process.stdin)) {
    const [order, count] = line.split(' ');
    const answer = await ORDERS[order!]!(Number(count)).then(
      (done) => ({ done: done ?? true }),
      ({ name, code, message }) => ({ failed: code ?? name, message }),
    );
    console.log(JSON.stringify(answer));
  }
}

void obey();
