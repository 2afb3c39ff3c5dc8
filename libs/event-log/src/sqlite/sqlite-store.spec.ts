import Database from 'better-sqlite3';
import {
  chmodSync,
  chownSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ChainChecker } from '../chain';
import { eventsAfter, readAll } from '../testing/events';
import { failure, useLedgerPaths, useStores } from '../testing/stores';
import { useWriters } from '../testing/writers';
import { guarded } from './sqlite-failures';
import { SqliteStore } from './sqlite-store';

const open = useStores();
const newPath = useLedgerPaths();
const startWriter = useWriters();
const logAt = async (path: string) => readAll(await open(path));

async function givenLedger(count = 3) {
  const [path, log] = [newPath(), eventsAfter([], count)];
  const store = await SqliteStore.open(path);
  await store.append(0, log);
  await store.close();
  return { path, log };
}

function runSql(path: string, sql: string) {
  new Database(path).exec(sql).close();
}

it("has copied a long batch into the ledger's own file by the time that it answers", async () => {
  const [path, copy, log] = [newPath(), newPath(), eventsAfter([], 10_001)];
  const store = await open(path);
  await store.append(0, log.slice(0, -1));
  copyFileSync(path, copy);
  await store.append(10_000, log.slice(-1));

  expect(await logAt(copy)).toEqual(log.slice(0, -1));
  expect(await readAll(store)).toEqual(log);
});

it('refuses a write once its -wal file has been deleted, in a folder that had long been still', async () => {
  const [path, log] = [newPath(), eventsAfter([], 2)];
  const store = await open(path);
  const later = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
  await store.append(0, log.slice(0, 1)).finally(() => later.mockRestore());
  // The folder's time must move on, and on some systems it does so only every few milliseconds.
  await sleep(50);
  rmSync(`${path}-wal`);
  await expect(store.append(1, log.slice(1))).rejects.toMatchObject({ code: 'store-changed' });
});

describe('a full disk', () => {
  const ONE_MEGABYTE = { maxFileBlocks: 2048 };

  it('refuses the batch that does not fit, keeps the rest, and takes one that fits', async () => {
    const { path, log } = await givenLedger();
    const writer = await startWriter(path, ONE_MEGABYTE);
    expect((await writer.order('open', 'appendLarge 10')).message).toMatch(/disk is full.*Nothing was written/);
    expect(await writer.order('append 1', 'count')).toEqual({ done: 4 });
    await writer.finish();
    expect((await logAt(path)).slice(0, -1)).toEqual(log);
  });

  it('leaves a store empty when a restore does not fit', async () => {
    const writer = await startWriter(newPath(), ONE_MEGABYTE);
    expect((await writer.order('open', 'restoreLarge 10')).message).toMatch(/disk is full.*Nothing was written/);
    expect(await writer.order('count')).toEqual({ done: 0 });
  });

  it('is named as the cause when SQLite itself says so', () => {
    const database = new Database(':memory:').exec('CREATE TABLE notes (note); PRAGMA max_page_count = 2');
    expect(() => guarded('ledger.db', () => database.exec('INSERT INTO notes VALUES (zeroblob(100000))'))).toThrow(
      failure('store-full', /ledger.db.*Free some space/),
    );
    database.close();
  });
});

describe('a read-only ledger', () => {
  /** Permissions do not bind root, so under root the writer becomes an ordinary user, who is given the files. */
  function startOwner(path: string) {
    const userId = process.getuid?.() === 0 ? 65_534 : undefined;
    if (userId) for (const owned of [dirname(path), path]) chownSync(owned, userId, userId);
    return startWriter(path, { userId });
  }

  it('can be read, refuses a write, and takes one after doing as the message says', async () => {
    const { path } = await givenLedger();
    chmodSync(path, 0o444);
    const writer = await startOwner(path);
    expect(await writer.order('open', 'count')).toEqual({ done: 3 });
    expect(await writer.order('append 1')).toEqual({
      failed: 'store-read-only',
      message: expect.stringMatching(/is read-only.*-wal and -shm/),
    });
    await writer.order('close');
    for (const file of readdirSync(dirname(path))) chmodSync(join(dirname(path), file), 0o644);
    expect(await writer.order('open', 'append 1', 'count')).toEqual({ done: 4 });
  });

  it('says so when it is the folder that is read-only', async () => {
    const { path, log } = await givenLedger();
    const writer = await startOwner(path);
    chmodSync(dirname(path), 0o555);
    const answer = await writer.order('open').finally(() => chmodSync(dirname(path), 0o755));
    expect(answer).toEqual({ failed: 'store-read-only', message: expect.stringContaining('folder') });
    expect(await logAt(path)).toEqual(log);
  });
});

describe('a locked ledger', () => {
  it('can be read, and refuses a write until the lock is gone', async () => {
    const { path, log } = await givenLedger();
    const holder = new Database(path).exec('BEGIN IMMEDIATE');
    const store = await SqliteStore.open(path, { lockWaitMs: 50 });
    const next = eventsAfter(log, 1);
    await expect(store.append(3, next)).rejects.toEqual(failure('store-locked', /locked by another program/));
    expect(await readAll(store)).toEqual(log);
    holder.close();
    await store.append(3, next);
    await store.close();
    expect(await logAt(path)).toEqual([...log, ...next]);
  });

  it('cannot be opened while another program keeps it to itself', async () => {
    const { path } = await givenLedger();
    const holder = new Database(path).exec('PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE');
    await expect(SqliteStore.open(path, { lockWaitMs: 50 })).rejects.toEqual(
      failure('store-locked', /locked by another program/),
    );
    holder.close();
  });
});

describe('a file that cannot be used', () => {
  const overwrite = (start: number, end: number) => (path: string) =>
    writeFileSync(path, readFileSync(path).fill(0xff, start, end));
  const sql = (statement: string) => (path: string) => runSql(path, statement);

  it.each([
    ['has a garbled page', overwrite(5 * 4096, 6 * 4096), 'store-corrupt', /corrupt. Restore/],
    ['has a garbled header', overwrite(0, 16), 'not-a-ledger', /its start is corrupt/],
    ['was cut short', (path: string) => truncateSync(path, 3 * 4096), 'store-corrupt', /corrupt. Restore/],
    ['lost its table', sql('DROP TABLE events'), 'store-corrupt', /corrupt. Restore/],
    ['has a renamed column', sql('ALTER TABLE events RENAME envelope TO e'), 'store-corrupt', /corrupt. Restore/],
    ['lost an event', sql('DELETE FROM events WHERE position = 7'), 'damaged-ledger', /position 7: .*missing/],
    ['has a garbled event', sql("UPDATE events SET envelope = '{' WHERE position = 7"), 'damaged-ledger', /position 7/],
    ['is from a newer release', sql('PRAGMA user_version = 2'), 'newer-ledger', /format 2.*Upgrade/],
  ])('is refused and left as it is when it %s', async (_, damage, code, message) => {
    const { path } = await givenLedger(100);
    damage(path);
    const before = readFileSync(path);
    const read = async () => {
      const store = await SqliteStore.open(path);
      await readAll(store).finally(() => store.close());
    };
    await expect(read()).rejects.toEqual(failure(code, message));
    expect(readFileSync(path).equals(before)).toBe(true);
  });

  it.each([
    ['a text file', (path: string) => writeFileSync(path, 'date,value\n2024-03-20,51.5\n'), /not a Rollbook ledger/],
    ['a file of one byte', (path: string) => writeFileSync(path, 'x'), /not a Rollbook ledger/],
    ["another program's database", sql('CREATE TABLE events (name)'), /another program's database/],
    ["another program's empty database", sql('PRAGMA application_id = 7'), /another program's database/],
  ])('is refused and left as it is when it is %s', async (_, create, message) => {
    const path = newPath();
    create(path);
    const before = readFileSync(path);
    await expect(open(path)).rejects.toEqual(failure('not-a-ledger', message));
    expect(readFileSync(path).equals(before)).toBe(true);
    expect(readdirSync(dirname(path))).toEqual(['ledger.db']);
  });

  it('gives the events before a gap first, so that an earlier edit is the one named', async () => {
    const { path } = await givenLedger(9);
    runSql(
      path,
      "DELETE FROM events WHERE position IN (5, 7); UPDATE events SET envelope = replace(envelope, 'Note 3', '')",
    );
    const checker = new ChainChecker();
    const verify = async () => {
      for await (const page of (await open(path)).read(0)) page.forEach((event) => checker.accept(event));
    };
    await expect(verify()).rejects.toEqual(failure('damaged-ledger', /position 3: its hash/));
  });

  it('is refused when it is a folder, or in a folder that is not there', async () => {
    const path = newPath();
    await expect(open(join(path, 'ledger.db'))).rejects.toEqual(failure('store-unavailable', /folder does not exist/));
    mkdirSync(path);
    await expect(open(path)).rejects.toEqual(failure('store-unavailable', /Check that it is a file/));
  });
});

describe('several processes', () => {
  it('create one ledger when they all come first, and one of them gets its first position', async () => {
    const path = newPath();
    const writers = await Promise.all([startWriter(path), startWriter(path), startWriter(path)]);
    for (let round = 0; round < 20; round += 1) {
      const answers = await Promise.all(writers.map((writer) => writer.order('open', 'appendFirst 2')));
      expect(answers.map(({ failed }) => failed ?? 'won').sort()).toEqual(['PositionTaken', 'PositionTaken', 'won']);
      for (const writer of writers) expect(await writer.order('count')).toEqual({ done: 2 });
      for (const writer of writers) await writer.order('close');
      for (const file of readdirSync(dirname(path))) rmSync(join(dirname(path), file));
    }
  });

  it('find nothing of a restore whose process was killed', async () => {
    const path = newPath();
    const writer = await startWriter(path);
    expect(await writer.order('open', 'restoreHalf 70')).toEqual({ done: 'half' });
    await writer.kill();
    expect(await logAt(path)).toEqual([]);
  });
});
