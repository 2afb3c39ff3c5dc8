import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { until } from '@test/until';
import { type Ledger } from './ledger';
import { refold } from './refold';
import { subscribe } from './subscribe';
import { enter, fixingOn, fixings, newPath, removeFiles, useLedgers, valuesIn } from './testing/ledgers';

const { open, fill } = useLedgers();
const CHANGED = { code: 'store-changed' };
const runSql = (path: string, sql: string) => new Database(path).exec(sql).close();
const EDIT = `UPDATE events SET envelope = replace(envelope, '"value":"1"', '"value":"9"') WHERE position = 2`;

/** A write of one fixing that goes on deciding until it is released. */
function slowWrite(ledger: Ledger, signal?: AbortSignal) {
  const gate = { isDeciding: false, isReleased: false };
  const stamped = ledger.write(async ({ book, now }) => {
    const data = { date: '2024-01-02', name: 'SOFR', value: '5' };
    const stamp = { recordedAt: now, actor: 'operator-1', approver: null, reason: null };
    const fact = book.evolve({ type: 'FixingRecorded', data }, stamp);
    gate.isDeciding = true;
    await until(() => gate.isReleased);
    return { events: [{ fact, commandId: null, inputDigest: null }], answer: now, restamp: (_, time) => time };
  }, signal);
  return { gate, stamped };
}

describe('a store that changes under a ledger', () => {
  async function givenServed() {
    const path = await fill(newPath(), fixings(2));
    const backup = readFileSync(path);
    const ledger = await open(await fill(path, fixings(3, 2)));
    await ledger.read();
    return { path, backup, ledger };
  }

  const CHANGES = [
    ['is deleted', (path) => removeFiles(path)],
    ['is replaced', (path, backup) => (removeFiles(path), writeFileSync(path, backup))],
    ['loses its -wal file', (path) => rmSync(`${path}-wal`)],
    ['is written over by a backup', (path, backup) => writeFileSync(path, backup)],
    [
      'is written over by another ledger',
      async (path) => writeFileSync(path, readFileSync(await fill(newPath(), fixings(5)))),
    ],
    ['is cut short', (path) => runSql(path, 'DELETE FROM events WHERE position > 2')],
    [
      'is cut short, and grows again',
      (path) => (runSql(path, 'DELETE FROM events WHERE position > 2'), fill(path, fixings(3, 9))),
    ],
  ];

  it.each(CHANGES)('is served no longer when it %s', async (_, change) => {
    const { path, backup, ledger } = await givenServed();
    await change(path, backup);
    await expect(ledger.read()).rejects.toMatchObject(CHANGED);
    await expect(enter(ledger, [fixingOn(50)])).rejects.toMatchObject(CHANGED);
  });

  it.each(CHANGES)('does not acknowledge a write that was being decided when it %s', async (_, change) => {
    const { path, backup, ledger } = await givenServed();
    const { gate, stamped } = slowWrite(ledger);
    await until(() => gate.isDeciding);
    await change(path, backup);
    gate.isReleased = true;
    await expect(stamped).rejects.toMatchObject(CHANGED);
  });

  it('is found by a follower to have been edited, however far back', async () => {
    const { path, ledger } = await givenServed();
    const failures = [];
    const stop = ledger.follow(
      () => undefined,
      (error) => failures.push(error),
    );
    runSql(path, EDIT);
    await until(() => failures.length > 0).finally(stop);
    await expect(ledger.read()).rejects.toMatchObject({ ...CHANGED, message: expect.stringContaining('position 2') });
  });

  it('fails a refold that finds a sound log, but not the one that is served', async () => {
    const { path, ledger } = await givenServed();
    runSql(path, 'DELETE FROM events WHERE position > 2');
    await expect(refold(ledger, {}, () => 'passed')).rejects.toMatchObject(CHANGED);
    expect(await refold(await open(path), {}, () => 'passed')).toBe('passed');
  });

  it('is refused by a new process when an event was edited', async () => {
    const path = await fill(newPath(), fixings(3));
    runSql(path, EDIT);
    await expect((await open(path)).read()).rejects.toMatchObject({ code: 'damaged-ledger' });
  });
});

it('refuses a ledger that must exist and does not, and makes none', async () => {
  const path = newPath();
  await expect(open(path, { mustExist: true })).rejects.toMatchObject({ code: 'no-ledger' });
  expect(existsSync(path)).toBe(false);
});

describe('a time that has been read as known', () => {
  const knownAt = async (ledger: Ledger, time: string) => (await ledger.readThrough(time)).book.logPositionAt(time);

  it.each(['the same process', 'another process'])('gains nothing from a batch that %s was deciding', async (who) => {
    const writer = await open(await fill(newPath(), fixings(1)));
    const reader = who === 'the same process' ? writer : await open(writer.store.name);
    const { gate, stamped } = slowWrite(writer);
    await until(() => gate.isDeciding);
    const time = new Date().toISOString();
    await reader.readThrough(time);
    gate.isReleased = true;
    const recordedAt = await stamped;
    expect(await knownAt(reader, time)).toBe(1);
    expect(await knownAt(reader, recordedAt)).toBe(2);
    expect((await writer.read()).head.recordedAt).toBe(recordedAt);
  });

  it('waits for a batch that another process is appending', async () => {
    const ledger = await open(await fill(newPath(), fixings(1)));
    const holder = new Database(ledger.store.name).exec('BEGIN IMMEDIATE');
    const reading = ledger.readThrough(new Date().toISOString()).then(() => holder.open);
    await sleep(300);
    holder.close();
    expect(await reading).toBe(false);
  });

  it('gains nothing when the clock steps back', async () => {
    let now = '2024-06-03T09:00:00.000Z';
    const ledger = await open(newPath(), { clock: () => now });
    expect(await knownAt(ledger, '2024-06-03T08:00:00.000Z')).toBe(0);
    now = '2024-06-03T07:00:00.000Z';
    await enter(ledger, fixings(1));
    expect(await knownAt(ledger, '2024-06-03T08:00:00.000Z')).toBe(0);
  });
});

describe('a write that waits for the lock', () => {
  it.each([
    ['goes on when it is free', false, [1, 5]],
    ['is dropped when its caller goes', true, [1]],
  ])('holds up no reader, and %s', async (_, isAbandoned, values) => {
    const ledger = await open(await fill(newPath(), fixings(1)));
    const [holder, caller] = [new Database(ledger.store.name).exec('BEGIN IMMEDIATE'), new AbortController()];
    const append = jest.spyOn(ledger.store, 'append');
    const { gate, stamped } = slowWrite(ledger, caller.signal);
    const writing = stamped.then(
      () => 'written',
      ({ code }) => code,
    );
    gate.isReleased = true;
    await until(() => append.mock.calls.length > 0);
    expect(await valuesIn(ledger)).toEqual([1]);
    if (isAbandoned) caller.abort();
    holder.close();
    expect(await writing).toBe(isAbandoned ? 'abandoned' : 'written');
    expect(await valuesIn(ledger)).toEqual(values);
  });
});

it('gives a subscriber the stored events after a position, in order, whoever wrote them, and none of a preview', async () => {
  const ledger = await open(await fill(newPath(), fixings(3)));
  const [seen, onFailure] = [[], jest.fn()];
  const stop = subscribe(
    ledger,
    1,
    async ({ logPosition }) => void seen.push(await sleep(5 - logPosition, logPosition)),
    onFailure,
  );
  await enter(ledger, fixings(9, 20), { dryRun: true });
  await enter(ledger, [fixingOn(3)]);
  await fill(ledger.store.name, [fixingOn(4)]);
  await until(() => seen.length >= 4).finally(stop);
  expect([seen, onFailure.mock.calls]).toEqual([[2, 3, 4, 5], []]);
});
