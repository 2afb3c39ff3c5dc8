import { inspect } from 'node:util';
import { until } from '@test/until';
import { PositionTaken, StoreFailure } from '../event-store';
import { type Fault } from '../testing/double/faults';
import { useClusters } from '../testing/double/given-cluster';
import { eventsAfter, readAll } from '../testing/events';
import { failure, mirror } from '../testing/stores';

const givenCluster = useClusters();
const withPassword = (address: string, password = 'secret') => address.replace('//', `//admin:${password}@`);

describe('a write that meets a fault', () => {
  it.each<Fault>(['unavailable', 'busy', 'stall', 'drop-reply', 'cut-reply', 'commit-timeout'])(
    'is repeated with the same ids after %s, and is there once',
    async (fault) => {
      const { double, store, log } = await givenCluster();
      const next = eventsAfter(log, 2);
      double.inject('append', fault);
      await store.append(2, next);
      expect(double.appends).toEqual([double.appends[0], double.appends[0]]);
      expect(await readAll(store)).toEqual([...log, ...next]);
    },
  );

  it.each([
    ['has won if it was written', 'drop-reply', undefined],
    ['has lost if it was not', 'stall', expect.any(PositionTaken)],
  ] as const)('%s, though another writer goes on before the retry', async (_, fault, outcome) => {
    const { double, store, log, open } = await givenCluster({ defaultDeadline: 2000 });
    const [other, mine] = [await open(), eventsAfter(log, 1)];
    double.inject('append', fault);
    const writing = store.append(2, mine).catch((error) => error);
    await until(() => double.faultsLeft === 0);
    const before = outcome ? log : [...log, ...mine];
    const theirs = eventsAfter(before, 1);
    await other.append(before.length, theirs);
    expect(await writing).toEqual(outcome);
    expect(await readAll(store)).toEqual([...before, ...theirs]);
  });

  it.each([
    ['drop-reply', 2],
    ['commit-timeout', 11],
  ] as const)('gives up on %s after %i tries, and says that the outcome is unknown', async (fault, tries) => {
    const { double, store, log } = await givenCluster();
    double.inject('append', ...Array(20).fill(fault));
    const next = eventsAfter(log, 1);
    await expect(store.append(2, next)).rejects.toEqual(failure('store-outcome-unknown', /in full or not at all/));
    expect(double.appends).toHaveLength(tries);
    expect(await readAll(store)).toEqual([...log, ...next]);
  });

  it('is not repeated when access is denied', async () => {
    const { double, store, log } = await givenCluster();
    double.inject('append', 'denied');
    await expect(store.append(2, eventsAfter(log, 1))).rejects.toEqual(failure('store-access-denied', /password/));
    expect(double.appends).toHaveLength(1);
  });

  it('does not claim that nothing was written when a refusal follows a lost reply', async () => {
    const { double, store, log } = await givenCluster();
    double.inject('append', 'cut-reply', 'denied');
    await expect(store.append(2, eventsAfter(log, 1))).rejects.toMatchObject({ code: 'store-outcome-unknown' });
  });
});

describe('a read that meets a fault', () => {
  it.each<Fault>(['unavailable', 'stall', 'drop-reply', 'cut-reply'])(
    'gives each event once after %s',
    async (fault) => {
      const { double, store, log } = await givenCluster();
      // A reading asks for the two ends of the stream, and then for a page.
      for (const faults of [[fault], ['none', 'none', fault]] as Fault[][]) {
        double.inject('read', ...faults);
        expect(await readAll(store)).toEqual(log);
        expect(double.faultsLeft).toBe(0);
      }
    },
  );

  it('fails when the store is closed under it, rather than finding the log empty', async () => {
    const { double, store } = await givenCluster();
    double.inject('read', 'stall');
    const reading = readAll(store).catch((error) => error);
    await until(() => double.faultsLeft === 0);
    await store.close();
    expect(await reading).toEqual(failure('store-unavailable', /has been closed/));
  });
});

describe('a cluster', () => {
  it.each(['steps down', 'stops', 'freezes'])('is followed when its leader %s', async (event) => {
    const { double, store, log, open } = await givenCluster({ nodes: 3, defaultDeadline: 3000 });
    const watcher = mirror(await open());
    await until(() => double.subscriptions.size === 1);
    double.leader = 2;
    if (event === 'stops') double.stopNode(0);
    if (event === 'freezes') double.freezeNode(0);
    const next = eventsAfter(log, 1);
    await store.append(2, next);
    await until(() => watcher.events.length === 3);
    expect(watcher.events).toEqual([...log, ...next]);
  });

  it('writes once when the leader changes between a write and its reply', async () => {
    const { double, store, log, records } = await givenCluster({ nodes: 3 });
    double.inject('append', () => ((double.leader = 1), 'cut-reply'));
    await store.append(2, eventsAfter(log, 1));
    expect([double.appends.length, records.length]).toEqual([2, 3]);
  });

  it.each(['esdb:', 'esdb+discover:'])('is reached through one follower with %s', async (scheme) => {
    const { double, log, open } = await givenCluster({ nodes: 3 });
    const address = double.address({}, double.ports.slice(2)).replace('esdb:', scheme);
    expect(await readAll(await open(withPassword(address)))).toEqual(log);
  });
});

describe('a cluster with no leader', () => {
  it.each([
    ['every node', 3, /no leader, and 1 of its 3 nodes is alive.*more than half/],
    ['one node', 1, /not ready.*more than half/],
  ])('is named as that when the address has %s', async (_, hosts, cause) => {
    const { double, open } = await givenCluster({ nodes: 3 });
    double.leader = undefined;
    for (const node of [1, 2]) double.stopNode(node);
    const error = await open(double.address({ defaultDeadline: 1000 }, double.ports.slice(0, hosts))).catch(
      (thrown) => thrown,
    );
    expect(error).toEqual(failure('store-unavailable', cause));
    expect(error.message).not.toContain('tls');
  });

  it('is waited for by a new process, for longer than a server that is down', async () => {
    const { double, log, open } = await givenCluster({ nodes: 3, defaultDeadline: 3000 });
    double.leader = undefined;
    setTimeout(() => (double.leader = 1), 1500);
    expect(await readAll(await open())).toEqual(log);
  });

  it('is known to have written nothing', async () => {
    const { double, store, log } = await givenCluster();
    double.leader = undefined;
    await expect(store.append(2, eventsAfter(log, 1))).rejects.toEqual(
      failure('store-unavailable', /Nothing was written/),
    );
  });
});

describe('a server that cannot be reached', () => {
  it.each([
    ['is down', 1, 'stopNode', /the connection was refused/],
    ['is frozen', 1, 'freezeNode', /no answer in 1000 ms/],
    ['is a cluster with every node down', 3, 'stopNode', /no node of the cluster answered/],
  ] as const)('is named, with no password, when it %s', async (_, nodes, fault, cause) => {
    const { double, address, open } = await givenCluster({ nodes });
    double.ports.forEach((_, node) => double[fault](node));
    const error = await open(withPassword(address)).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(StoreFailure);
    expect(error).toEqual(failure('store-unavailable', cause));
    expect(error.message).toContain(`127.0.0.1:${double.ports[0]}`);
    expect(inspect(error)).not.toContain('secret');
  });

  it('suggests tls=false when the server has no TLS', async () => {
    const { double, open } = await givenCluster();
    await expect(open(double.address({ tls: 'true' }))).rejects.toEqual(failure('store-unavailable', /tls=false/));
  });

  it('refuses a stray % or a missing certificate before it connects', async () => {
    const { double, address, open } = await givenCluster();
    await expect(open(withPassword(address, '100%'))).rejects.toEqual(failure('bad-store-address', /%25/));
    await expect(open(double.address({ tls: 'true', tlsCAFile: 'absent.pem' }))).rejects.toEqual(
      failure('bad-store-address', /tlsCAFile/),
    );
  });

  it.each([1, 3])('loses nothing, and is used again once it is back, with %i nodes', async (nodes) => {
    const { double, store, log } = await givenCluster({ nodes });
    const next = eventsAfter(log, 1);
    double.stop();
    await expect(readAll(store)).rejects.toEqual(failure('store-unavailable', /cannot be reached/));
    await expect(store.append(2, next)).rejects.toEqual(failure('store-unavailable', /Nothing was written/));
    await double.startNode(0);
    await store.append(2, next);
    expect(await readAll(store)).toEqual([...log, ...next]);
  });
});

describe('a watcher', () => {
  it.each(['with an error', 'with a clean end', 'in silence'] as const)(
    'misses nothing when its subscription is dropped %s, and subscribes again',
    async (how) => {
      const { double, store, log, open } = await givenCluster();
      const watcher = mirror(await open());
      await until(() => double.subscriptions.size === 1 && watcher.events.length === 2);
      double.inject('subscribe', 'unavailable');
      double.dropSubscriptions(how);
      const next = eventsAfter(log, 1);
      await store.append(2, next);
      await until(() => double.subscriptions.size === 1 && watcher.events.length === 3);
      expect(watcher.events).toEqual([...log, ...next]);
    },
  );

  it('hears of a batch through its subscription, and ends that when it stops', async () => {
    // With this deadline, no renewal can stand in for either.
    const { double, store, log } = await givenCluster({ defaultDeadline: 600_000 });
    const watcher = mirror(store);
    await until(() => double.subscriptions.size === 1);
    await store.append(2, eventsAfter(log, 5));
    await until(() => watcher.events.length === 7);
    watcher.stop();
    await until(() => double.subscriptions.size === 0);
    expect(watcher.calls).toBe(2);
  });
});
