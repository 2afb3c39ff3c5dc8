import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import fc from 'fast-check';
import { scratchFolder } from '@test/cli';
import { EventStoreDbDouble } from '../../../../event-log/src/testing/double/eventstoredb-double';
import { catalogue } from '../../catalogue';
import { Ledger } from '../ledger';
import { refold } from '../refold';
import { EAGER, enter, fixingOn, fixings, newPath, removeFiles, useLedgers, valuesIn } from '../testing/ledgers';
import { Checksums } from './checksums';
import { fingerprintOf } from './fingerprint';
import { Projection } from './projection';

const { open, fill } = useLedgers();
const { types } = catalogue.initialState();
const COUNT = 200;
const VALUES = Array(COUNT).fill(3.906);
const givenProjected = (value = 3.906) => fill(newPath(), fixings(COUNT, 0, value), EAGER);
const runSql = (sql: string) => (file: string) => new Database(file).exec(sql).close();
const notesOf = (ledger: Ledger) => refold(ledger, {}, (_, notes) => notes);

/** Opens a ledger, and gives its values with the number of events that it took from the log. */
async function coldRead(address: string, options = {}) {
  const ledger = await open(address, { ...EAGER, ...options });
  const read = ledger.store.read.bind(ledger.store);
  let eventsRead = 0;
  ledger.store.read = async function* (after) {
    for await (const page of read(after)) yield ((eventsRead += page.length), page);
  };
  const values = await valuesIn(ledger);
  await ledger.close();
  return { values, isReplayed: eventsRead >= COUNT };
}

afterEach(() => jest.restoreAllMocks());

it('answers as a plain fold does, at every position, while two processes write and reopen', async () => {
  async function everything(ledger: Ledger) {
    const { book, logPosition: end } = await ledger.read();
    const table = book.table('FixingRecorded');
    return Array.from({ length: end + 1 }, (_, position) => ({
      first: table.firstOfEachGroup(position),
      found: table.find(fixingOn(1), position),
      all: table.all(position),
      within: table.within({ name: 'SOFR' }, position),
      events: table.events(position),
      isOneObject: table.all(position).every((fact) => fact === book.event(fact.logPosition)),
    }));
  }
  const small = (max: number) => fc.integer({ min: 0, max });
  const input = fc.oneof(
    {
      weight: 4,
      arbitrary: fc
        .tuple(small(3), small(2), fc.constantFrom('ESTR', 'SOFR', 'ESTR.1'))
        .map(([day, value, name]) => fixingOn(day, value, { name, reason: 'Vendor' })),
    },
    small(12).map((position) => ({ type: 'Void', position: position + 1, reason: 'Mistake' })),
    small(3).map((day) => ({ type: 'AddHoliday', centre: 'London', date: `2030-01-1${day + 4}` })),
  );
  const step = fc.record({
    writer: small(1),
    inputs: fc.array(input, { minLength: 1, maxLength: 3 }),
    dryRun: small(4),
    reopens: small(3),
  });
  let mostArchived = 0;
  const agrees = fc.asyncProperty(fc.array(step, { minLength: 12, maxLength: 20 }), async (steps) => {
    const path = newPath();
    const [plain, ...ledgers] = [
      await open(path, { projection: 'off' }),
      await open(path, EAGER),
      await open(path, EAGER),
    ];
    for (const { writer, inputs, dryRun, reopens } of steps) {
      if (reopens === 0) await ledgers.splice(writer, 1, await open(path, EAGER))[0].close();
      await enter(ledgers[writer], inputs, { dryRun: dryRun === 0 }).catch((error) => expect(error.code).toBeDefined());
    }
    for (const ledger of ledgers) expect(await everything(ledger)).toEqual(await everything(plain));
    expect(await notesOf(plain)).toEqual([]);
    expect(await notesOf(ledgers[0])).toEqual([]);
    mostArchived = Math.max(mostArchived, (await ledgers[0].read()).book.archivedThrough);
    for (const ledger of [plain, ...ledgers]) await ledger.close();
  });
  await fc.assert(agrees, { seed: 18, numRuns: 15 });
  expect(mostArchived).toBeGreaterThan(10);
});

it('spares a new process the log, and all but the facts that it asks for', async () => {
  const path = await givenProjected();
  expect(await coldRead(path)).toEqual({ values: VALUES, isReplayed: false });
  const loads = jest.spyOn(Projection.prototype, 'event');
  await enter(await open(path), [{ type: 'Void', position: 7, reason: 'Mistake' }]);
  expect(loads.mock.calls.length).toBeLessThan(10);
});

it('remembers command ids', async () => {
  const first = fixingOn(0, 1, { commandId: 'first' });
  const ledger = await open(await fill(newPath(), [first, ...fixings(9, 1)], EAGER));
  expect(await enter(ledger, [first])).toMatchObject({ repeated: true, position: 1 });
  await expect(enter(ledger, [{ ...first, value: 2 }])).rejects.toMatchObject({ code: 'command-id-reused' });
});

describe('a spoilt projection', () => {
  const rewrite = (change: (text: string) => string) => (file: string) =>
    writeFileSync(file, change(readFileSync(file, 'latin1')), 'latin1');

  it.each([
    ['is deleted', removeFiles],
    ['is emptied', (file) => truncateSync(file, 0)],
    ['is cut short', (file) => truncateSync(file, 5 * 4096)],
    ['is no database', rewrite(() => 'x'.repeat(5000))],
    ['has an edited figure', rewrite((text) => text.replaceAll('"3.906"', '"9.906"'))],
    ['has lost some events', runSql('DELETE FROM chunks WHERE first = 33')],
    [
      'has some events in the place of others',
      runSql('UPDATE chunks SET chunk = (SELECT chunk FROM chunks WHERE first = 65) WHERE first = 33'),
    ],
    ['has lost part of its index', runSql('DELETE FROM blocks WHERE rowid = 3')],
    ['has lost a table', runSql('DROP TABLE blocks')],
    ['is of another history', async (file) => copyFileSync(`${await givenProjected(1)}-projection`, file)],
  ])('changes no answer, and is rebuilt, when it %s', async (_, spoil) => {
    const path = await givenProjected();
    await spoil(`${path}-projection`);
    expect(await coldRead(path)).toEqual({ values: VALUES, isReplayed: true });
    expect(await coldRead(path)).toEqual({ values: VALUES, isReplayed: false });
  });

  it('changes no answer whichever page is wiped', async () => {
    const path = await givenProjected();
    const whole = readFileSync(`${path}-projection`);
    for (let start = 0; start < whole.length; start += 4096) {
      writeFileSync(`${path}-projection`, Buffer.from(whole).fill(0, start, start + 4096));
      expect((await coldRead(path)).values).toEqual(VALUES);
    }
  });

  it('does not let a writer miss the fact that it would replace', async () => {
    const path = await givenProjected();
    runSql('DELETE FROM blocks WHERE rowid > 1')(`${path}-projection`);
    await expect(enter(await open(path), [fixingOn(100, 4)])).rejects.toMatchObject({ code: 'reason-required' });
  });

  it('is not used by a build that declares its facts otherwise', async () => {
    const path = await givenProjected();
    const declared = types.find(({ type }) => type === 'HolidayAdded');
    jest.replaceProperty(declared, 'keyBy', ['date', 'name']);
    expect(await coldRead(path)).toEqual({ values: VALUES, isReplayed: true });
  });

  it('is dropped when the ledger goes back to a backup', async () => {
    const path = await givenProjected();
    const backup = readFileSync(path);
    await fill(path, fixings(5, COUNT), EAGER);
    writeFileSync(path, backup);
    expect((await coldRead(path)).values).toEqual(VALUES);
  });

  it('can be deleted under a process that is using it', async () => {
    const path = await givenProjected();
    const ledger = await open(path, EAGER);
    await ledger.read();
    removeFiles(`${path}-projection`);
    await coldRead(path);
    await enter(ledger, fixings(5, COUNT, 3.906));
    expect(await valuesIn(ledger)).toEqual([...VALUES, ...VALUES.slice(-5)]);
    expect((await coldRead(path)).values).toEqual(await valuesIn(ledger));
  });

  it('is found out by a refold, and removed, even if its checksums were forged', async () => {
    const path = await givenProjected();
    const database = new Database(`${path}-projection`);
    const checksums = new Checksums(fingerprintOf(types) + database.prepare('SELECT seed FROM about').pluck().get());
    const chunk = checksums.unpack('chunk', database.prepare('SELECT chunk FROM chunks').pluck().get());
    chunk.rows[0][2].value = '9';
    database.prepare('UPDATE chunks SET chunk = ? WHERE first = 1').run(checksums.pack('chunk', chunk));
    database.close();

    const ledger = await open(path, EAGER);
    expect((await valuesIn(ledger))[0]).toBe(9);
    const found = await refold(ledger, {}, ({ book }, notes) => [book.event(1).data.value, ...notes]);
    expect(found).toEqual(['3.906', expect.stringContaining('disagreed with the log')]);
    expect(await valuesIn(ledger)).toEqual(VALUES);
    expect(await notesOf(ledger)).toEqual([]);
  });
});

describe('its file', () => {
  it('is open to the same people as the ledger', async () => {
    const path = await givenProjected();
    const modes = () => readdirSync(dirname(path)).map((name) => statSync(join(dirname(path), name)).mode & 0o777);
    for (const mode of [0o640, 0o600]) {
      chmodSync(path, mode);
      const ledger = await open(path);
      await ledger.read();
      expect(modes()).toEqual(Array(6).fill(mode));
      await ledger.close();
    }
  });

  it('is done without where it cannot be written, or is turned off', async () => {
    const path = await fill(newPath(), fixings(COUNT, 0, 3.906), { ...EAGER, projection: 'off' });
    expect(existsSync(`${path}-projection`)).toBe(false);
    mkdirSync(`${path}-projection`);
    for (const projection of [undefined, join(path, 'no-folder')]) {
      expect(await coldRead(path, { projection })).toEqual({ values: VALUES, isReplayed: true });
    }
  });

  it('holds up nobody while another process has its lock', async () => {
    const path = await givenProjected();
    const holder = new Database(`${path}-projection`).exec('BEGIN IMMEDIATE');
    await fill(path, fixings(5, COUNT), EAGER);
    holder.close();
    expect((await coldRead(path)).values).toHaveLength(COUNT + 5);
  });

  it('is kept privately in a folder for a ledger in EventStoreDB', async () => {
    const [double, projection] = [await EventStoreDbDouble.start(), join(scratchFolder(), 'cache')];
    try {
      await fill(double.address(), fixings(COUNT, 0, 3.906), { ...EAGER, projection });
      expect(await coldRead(double.address(), { projection })).toEqual({ values: VALUES, isReplayed: false });
      const paths = [projection, ...readdirSync(projection).map((name) => join(projection, name))];
      expect(paths.map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600]);
    } finally {
      double.stop();
    }
  });
});

it('shows progress while it is built, and not afterwards', async () => {
  const path = await fill(newPath(), fixings(2500), { projection: 'off' });
  const onProgress = jest.fn();
  for (let opening = 0; opening < 2; opening++) await (await open(path, { onProgress })).read();
  expect(onProgress.mock.calls).toEqual([
    [2000, false],
    [2500, false],
    [2500, true],
  ]);
});
