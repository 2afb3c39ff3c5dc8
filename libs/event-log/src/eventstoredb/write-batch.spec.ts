import fc from 'fast-check';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '@test/until';
import { type Envelope } from '../envelope';
import { PositionTaken } from '../event-store';
import { type Fault } from '../testing/double/faults';
import { useClusters } from '../testing/double/given-cluster';
import { eventsAfter, idsIn, idsOf, largeEventsAfter, readAll, streamed, thenFailing } from '../testing/events';
import { failure } from '../testing/stores';
import { useWriters } from '../testing/writers';

const givenCluster = useClusters();
const startWriter = useWriters();
const json = (value: unknown) => Buffer.from(JSON.stringify(value));

describe('a batch over 1 MiB', () => {
  it('spans several appends, of which only the last moves the end of the ledger', async () => {
    const { double, store, log, records } = await givenCluster();
    await store.append(2, largeEventsAfter(log, 4));
    expect(double.appends.map((ids) => ids.length)).toEqual([3, 1]);
    expect(records.slice(2).map(({ metadata }) => JSON.parse(Buffer.from(metadata).toString()))).toEqual([
      { format: 1, position: 3, committed: 2, runStart: 1 },
      { format: 1, position: 4, committed: 2, runStart: 1 },
      { format: 1, position: 5, committed: 2, runStart: 1 },
      { format: 1, position: 6, committed: 6, runStart: 1 },
    ]);
  });

  it('is there once when the reply to each of its appends is lost', async () => {
    const { double, store, log, records } = await givenCluster();
    double.inject('append', 'cut-reply', 'none', 'commit-timeout', 'none', 'cut-reply');
    const batch = largeEventsAfter(log, 7);
    await store.append(2, batch);
    expect(await idsIn(store, 2)).toEqual(idsOf(batch));
    expect([double.appends.length, records.length]).toEqual([6, 9]);
  });

  it('is known to be unwritten when the server fails before its last append', async () => {
    const { double, store, log } = await givenCluster();
    double.inject('append', 'none', ...Array<Fault>(11).fill('cut-reply'));
    await expect(store.append(2, largeEventsAfter(log, 7))).rejects.toEqual(
      failure('store-unavailable', /Nothing was written/),
    );
    expect(await readAll(store)).toEqual(log);
  });

  it('is skipped when its writer is killed half way', async () => {
    const { double, open } = await givenCluster();
    const writer = await startWriter(double.address({ stream: 'restored' }));
    expect(await writer.order('open', 'restoreHalf 7')).toEqual({ done: 'half' });
    await writer.kill();
    const store = await open(double.address({ stream: 'restored', defaultDeadline: 1000 }));
    expect(await idsIn(store)).toEqual([]);
    const log = eventsAfter([], 1);
    await store.append(0, log);
    expect(await idsIn(store)).toEqual(idsOf(log));
    expect(double.log.records('restored')).toHaveLength(7);
  });

  it('is skipped from any position, wherever unfinished ones lie among the finished', async () => {
    const { double, open } = await givenCluster();
    const batches = fc.array(fc.record({ size: fc.integer({ min: 1, max: 4 }), fails: fc.boolean() }), {
      size: 'small',
      minLength: 4,
      maxLength: 6,
    });
    const readsOnlyTheFinished = fc.asyncProperty(batches, async (plan) => {
      const store = await open(double.address({ stream: randomUUID(), defaultDeadline: 1000 }));
      const log: Envelope[] = [];
      for (const { size, fails } of plan) {
        const batch = fails ? largeEventsAfter(log, 3 + size) : eventsAfter(log, size);
        if (fails) await expect(store.append(log.length, thenFailing(batch))).rejects.toThrow('The source broke');
        else await store.append(log.length, batch).then(() => log.push(...batch));
      }
      for (let after = 0; after <= log.length; after += 1) {
        expect(await idsIn(store, after)).toEqual(idsOf(log.slice(after)));
      }
    });
    const [finished, unfinished] = [
      { size: 2, fails: false },
      { size: 1, fails: true },
    ];
    const examples: [(typeof finished)[]][] = [[[unfinished, finished, unfinished, unfinished, finished, unfinished]]];
    await fc.assert(readsOnlyTheFinished, { seed: 5, numRuns: 4, examples, endOnFailure: true });
  });
});

describe('a writer who meets a half-written batch', () => {
  /** A restore that has written one append, and goes on as `pace` allows. */
  async function givenHalfWritten(defaultDeadline: number, count: number, pace: () => Promise<unknown>) {
    const { double, open } = await givenCluster();
    const address = double.address({ stream: 'contested', defaultDeadline });
    const [slow, other, batch] = [await open(address), await open(address), largeEventsAfter([], count)];
    async function* source() {
      for (const event of batch) {
        if (event.position > 4) await pace();
        yield event;
      }
    }
    const restoring = slow.restore(source()).catch((error) => error);
    await until(() => double.log.records('contested').length > 0);
    return { other, batch, restoring };
  }

  it('waits while it grows, and then finds the position taken', async () => {
    const { other, batch, restoring } = await givenHalfWritten(60_000, 8, () => sleep(100));
    await expect(other.append(0, eventsAfter([], 1))).rejects.toThrow(PositionTaken);
    expect(await restoring).toBeUndefined();
    expect(await idsIn(other)).toEqual(idsOf(batch));
  });

  it('passes it once it has stalled, after which it cannot finish', async () => {
    let passed = false;
    const { other, restoring } = await givenHalfWritten(1000, 5, () => until(() => passed));
    const log = eventsAfter([], 1);
    await other.append(0, log);
    passed = true;
    expect(await restoring).toBeInstanceOf(PositionTaken);
    expect(await idsIn(other)).toEqual(idsOf(log));
  });

  it('gives up if it never stops growing', async () => {
    const { double, store, log, records } = await givenCluster();
    const grow = (): Fault => {
      const metadata = json({ format: 1, position: records.length + 1, committed: 2, runStart: 1 });
      records.push({ id: randomUUID(), type: 'NoteTaken', data: json({}), metadata });
      return 'none';
    };
    grow();
    double.inject('read', ...Array(1000).fill(grow));
    await expect(store.append(2, eventsAfter(log, 1))).rejects.toEqual(failure('store-locked', /large batch/));
    expect(await readAll(store)).toEqual(log);
  });
});

describe('the size of an event', () => {
  it('may be 1,048,064 bytes, and one more refuses its whole batch', async () => {
    const { store, log } = await givenCluster();
    const [small] = eventsAfter(log, 1);
    const [empty] = eventsAfter([small!], 1, { data: { note: '' } });
    const ofBytes = (bytes: number) => ({ ...empty!, data: { note: 'x'.repeat(bytes - json(empty).length) } });
    await expect(store.append(2, [small!, ofBytes(1_048_065)])).rejects.toEqual(
      failure('event-too-large', /NoteTaken event for position 4 takes 1048065 bytes.*at most 1048064/),
    );
    expect(await readAll(store)).toEqual(log);
    await store.append(2, [small!, ofBytes(1_048_064)]);
    expect(await idsIn(store, 2)).toEqual(idsOf([small!, empty!]));
  });

  it('is refused by a server whose limit was lowered, with the setting to raise', async () => {
    const { double, store, log } = await givenCluster();
    double.maxAppendBytes = 1000;
    await expect(store.append(2, eventsAfter(log, 9))).rejects.toEqual(failure('store-misconfigured', /MaxAppendSize/));
  });
});

describe('a stream that was interfered with', () => {
  it.each([
    ['no metadata', undefined, failure('not-a-ledger', /another program wrote revision 2/)],
    [
      'impossible metadata',
      { format: 1, position: 9, committed: 9, runStart: 1 },
      failure('not-a-ledger', /revision 2/),
    ],
    ['a newer format', { format: 2 }, failure('newer-ledger', /Upgrade/)],
  ])('is neither read nor written past a record with %s', async (_, metadata, refusal) => {
    const { store, log, records, open } = await givenCluster();
    records.push({
      id: randomUUID(),
      type: 'Other',
      data: json({}),
      metadata: metadata ? json(metadata) : Buffer.alloc(0),
    });
    await expect(open()).rejects.toEqual(refusal);
    await expect(store.append(2, eventsAfter(log, 1))).rejects.toEqual(refusal);
    expect(records).toHaveLength(3);
  });

  it('names the first position that truncation took', async () => {
    const { double, store } = await givenCluster();
    double.log.truncatedBefore.set('rollbook', 1);
    const refusal = failure('damaged-ledger', /position 1: the event is missing/);
    for (const after of [0, 1, 2]) await expect(readAll(store, after)).rejects.toEqual(refusal);
  });

  describe.each([
    ['softDelete', /has been deleted/],
    ['expire', /has expired/],
  ] as const)('after %s', (fate, message) => {
    it('is refused for what it is, by a process that has it open and by a new one', async () => {
      const { double, store, open } = await givenCluster();
      double.log[fate]('rollbook');
      await expect(readAll(store, 2)).rejects.toEqual(failure('store-deleted', message));
      await expect(open()).rejects.toEqual(failure('store-deleted', message));
      await expect(store.restore(streamed(eventsAfter([], 3)))).rejects.toEqual(failure('store-deleted', message));
      expect(double.appends).toEqual([]);
    });

    it('does not have a write acknowledged that the server took at the old revision', async () => {
      const { double, store, log, open } = await givenCluster();
      double.log[fate]('rollbook');
      await expect(store.append(2, eventsAfter(log, 1))).rejects.toEqual(failure('store-deleted', /does not count/));
      await expect(readAll(await open())).rejects.toEqual(failure('damaged-ledger', /deleted or truncated/));
    });
  });

  it('opens when it was deleted and filled again, but takes nothing that follows from its old history', async () => {
    const { double, store, log, open } = await givenCluster();
    const other = eventsAfter([], 2);
    await (await open(double.address({ stream: 'other' }))).append(0, other);
    double.log.softDelete('rollbook');
    double.log.append('rollbook', -1, double.log.records('other'));
    const append = () => store.append(2, eventsAfter(log, 1), { expectedHash: log[1]!.hash });
    await expect(append()).rejects.toMatchObject({ code: 'store-changed' });
    expect(await readAll(store)).toEqual(other);
    await expect(append()).rejects.toMatchObject({ code: 'store-changed' });
  });

  it('names a record that holds no event', async () => {
    const { store, records } = await givenCluster();
    records[1] = { ...records[1]!, data: Buffer.from('{') };
    await expect(readAll(store)).rejects.toEqual(failure('damaged-ledger', /position 2: .*not an event/));
  });

  it('says when the stream was deleted for good', async () => {
    const { double, store } = await givenCluster();
    double.log.tombstoned.add('rollbook');
    await expect(readAll(store)).rejects.toEqual(failure('store-deleted', /Restore an export/));
  });
});
