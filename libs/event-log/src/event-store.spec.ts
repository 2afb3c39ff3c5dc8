import { randomUUID } from 'node:crypto';
import { until } from '@test/until';
import { ChainChecker } from './chain';
import { PositionTaken } from './event-store';
import { EventStoreDbDouble } from './testing/double/eventstoredb-double';
import { eventsAfter, idsIn, idsOf, largeEventsAfter, readAll, streamed, thenFailing } from './testing/events';
import { mirror, useLedgerPaths, useStores } from './testing/stores';

const open = useStores();
const newPath = useLedgerPaths();
const realServer = process.env.ROLLBOOK_TEST_ESDB;

let double: EventStoreDbDouble;
beforeAll(async () => (double = await EventStoreDbDouble.start()));
afterAll(() => double.stop());

const newStreamAt = (server: string) =>
  `${server}${server.includes('?') ? '&' : '?'}stream=rollbook-test-${randomUUID()}`;

describe('SQLite', () => keepsTheContract(newPath));
describe('the EventStoreDB double', () => keepsTheContract(() => newStreamAt(double.address())));
(realServer ? describe : describe.skip)('the EventStoreDB server at ROLLBOOK_TEST_ESDB', () =>
  keepsTheContract(() => newStreamAt(realServer!)),
);

function keepsTheContract(newAddress: () => string) {
  /** Two users of one new ledger that holds `count` events. */
  async function givenLedger(count = 0) {
    const address = newAddress();
    const [store, other] = [await open(address), await open(address)];
    const log = eventsAfter([], count);
    await store.append(0, log);
    return { address, store, other, log };
  }

  it('starts empty, and apart from every other ledger', async () => {
    await givenLedger(2);
    expect(await readAll(await open(newAddress()))).toEqual([]);
  });

  it('gives events back unchanged after it is closed and opened', async () => {
    const { address, store } = await givenLedger();
    const data = { name: 'Société "Générale" 株 😀\n\u0000\ud800', amounts: ['0.10', 1e21], none: null };
    const log = eventsAfter([], 3, { data, reason: 'Typed twice', supersedes: 1 });
    await store.append(0, log.slice(0, 1));
    await store.append(1, log.slice(1));
    await store.close();
    const checker = new ChainChecker();
    expect((await readAll(await open(address))).map((event) => checker.accept(event))).toEqual(log);
  });

  it('reads a long log in pages, after any position', async () => {
    const { other, log } = await givenLedger(1100);
    const sizes = [];
    for await (const page of other.read(0)) sizes.push(page.length);
    expect(Math.max(...sizes)).toBeLessThan(log.length);
    for (const after of [0, 100, 1099, 1100, 1101]) {
      expect(await idsIn(other, after)).toEqual(idsOf(log.slice(after)));
    }
  });

  it('takes a write while a read is under way, and ends that read at the end of a batch', async () => {
    const { store, log } = await givenLedger(1001);
    let count = 0;
    for await (const page of store.read(0)) {
      if (count === 0) await store.append(1001, eventsAfter(log, 1500));
      count += page.length;
    }
    expect([1001, 2501]).toContain(count);
  });

  it.each([0, 1, 3])('refuses a batch at position %i when the log ends at 2', async (position) => {
    const { store, other, log } = await givenLedger(2);
    const late = eventsAfter(eventsAfter([], position), 1);
    for (const writer of [store, other]) await expect(writer.append(position, late)).rejects.toThrow(PositionTaken);
    await expect(store.append(position, [])).rejects.toThrow(PositionTaken);
    expect(await readAll(other)).toEqual(log);
  });

  it('refuses the very same batch a second time', async () => {
    const { other, log } = await givenLedger(2);
    await expect(other.append(0, log)).rejects.toThrow(PositionTaken);
  });

  it('takes a batch of several megabytes, iterating it once', async () => {
    const { store, other, log } = await givenLedger(1);
    const batch = largeEventsAfter(log, 10);
    await store.append(1, batch.values());
    const checker = new ChainChecker();
    for (const event of await readAll(other)) checker.accept(event);
    expect(checker.hash).toBe(batch.at(-1)!.hash);
  });

  it.each([
    ['small', eventsAfter],
    ['large', largeEventsAfter],
  ])('keeps nothing of a %s batch whose source fails, and gives its positions to the next', async (_, make) => {
    const { store, other, log } = await givenLedger(2);
    await expect(store.append(2, thenFailing(make(log, 8)))).rejects.toThrow('The source broke');
    expect(await idsIn(other)).toEqual(idsOf(log));
    const next = eventsAfter(log, 2);
    await store.append(2, next);
    expect(await idsIn(other)).toEqual(idsOf([...log, ...next]));
    expect(await idsIn(other, 3)).toEqual(idsOf(next.slice(1)));
  });

  it.each([
    ['two small batches', eventsAfter, eventsAfter],
    ['a large batch and a small one', largeEventsAfter, eventsAfter],
    ['two large batches', largeEventsAfter, largeEventsAfter],
  ])('lets exactly one of %s win a race', async (_, makeOne, makeOther) => {
    const { store, other, log } = await givenLedger(1);
    const batches = [makeOne(log, 7), makeOther(log, 7)];
    const outcomes = await Promise.allSettled([store.append(1, batches[0]!), other.append(1, batches[1]!)]);
    expect(outcomes.filter(({ status }) => status === 'rejected')).toEqual([
      { status: 'rejected', reason: expect.any(PositionTaken) },
    ]);
    const winner = batches[outcomes.findIndex(({ status }) => status === 'fulfilled')]!;
    expect(await idsIn(store, 1)).toEqual(idsOf(winner));
  });

  it('loses nothing when writers keep racing, each catching up and trying again', async () => {
    const address = newAddress();
    const actors = ['operator-1', 'operator-2', 'operator-3'];
    const write = async (actor: string) => {
      const store = await open(address);
      const log = [];
      for (let written = 0; written < 8;) {
        log.push(...(await readAll(store, log.length)));
        await store.append(log.length, eventsAfter(log, 1, { actor })).then(
          () => (written += 1),
          (error) => expect(error).toBeInstanceOf(PositionTaken),
        );
      }
    };
    await Promise.all(actors.map(write));
    const checker = new ChainChecker();
    const written = (await readAll(await open(address))).map((event) => checker.accept(event).actor);
    expect(written.sort()).toEqual(actors.flatMap((actor) => Array(8).fill(actor)));
  });

  it('restores all or nothing, and then takes more', async () => {
    const { store, other } = await givenLedger();
    const log = largeEventsAfter([], 8);
    await expect(store.restore(streamed(thenFailing(log)))).rejects.toThrow('The source broke');
    expect(await idsIn(other)).toEqual([]);
    await store.restore(streamed(log));
    const next = eventsAfter(log, 1);
    await other.append(8, next);
    expect(await idsIn(store)).toEqual(idsOf([...log, ...next]));
  });

  it('shows no part of a restore that is under way', async () => {
    const { store, other } = await givenLedger();
    const log = largeEventsAfter([], 8);
    let seen;
    async function* source() {
      yield* log.slice(0, 7);
      seen = [await idsIn(other), await idsIn(store)];
      yield* log.slice(7);
    }
    await store.restore(source());
    expect(seen).toEqual([[], []]);
    expect(await idsIn(other)).toEqual(idsOf(log));
  });

  it('restores only into an empty store', async () => {
    const { other, log } = await givenLedger(1);
    await expect(other.restore(streamed([]))).rejects.toThrow(PositionTaken);
    await expect(other.restore(streamed(eventsAfter([], 3)))).rejects.toThrow(PositionTaken);
    expect(await readAll(other)).toEqual(log);
  });

  it('tells a watcher of each batch from another writer, until it stops', async () => {
    const { store, other } = await givenLedger();
    const [stopped, watching] = [mirror(store), mirror(store)];
    const log = eventsAfter([], 6);
    for (const position of [0, 2]) {
      await other.append(position, log.slice(position, position + 2));
      await until(() => [stopped, watching].every(({ events }) => events.length === position + 2));
    }
    stopped.stop();
    const { calls } = stopped;
    await other.append(4, log.slice(4));
    await until(() => watching.events.length === 6);
    expect(watching.events).toEqual(log);
    expect(stopped.calls).toBe(calls);
  });
}
