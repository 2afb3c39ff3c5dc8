import Database from 'better-sqlite3';
import { catalogue, exportText } from '@rollbook/back-office';
import { fixing, openOffice } from '@test/office';
import { resealed } from '@test/resealed';

async function ledgerOfFive() {
  const office = await openOffice();
  await office.applyFile([1, 2, 3, 4].map((day) => fixing(`2024-05-0${day}`, day)));
  office.time.now = '2024-06-04T09:00:00.000Z';
  await office.as('operator-2').issue(fixing('2024-05-02', 2.5, { reason: 'Typo' }));
  return office;
}

/** Writes over the file, as someone who holds it could. */
async function tampered(change) {
  const office = await ledgerOfFive();
  const { head } = await office.verify({});
  const events = change(await office.envelopes());
  const database = new Database(office.store);
  database.exec('DELETE FROM events');
  events.forEach((event, index) =>
    database.prepare('INSERT INTO events VALUES (?, ?)').run(index + 1, JSON.stringify(event)),
  );
  database.close();
  return { office: await openOffice(office.store), head };
}

const edited = (events) => events.with(2, { ...events[2], data: { ...events[2].data, value: '9' } });
async function* linesOf(events) {
  yield* events.map((event) => JSON.stringify(event));
}

describe('verify', () => {
  it.each([
    ['edited', edited, 3],
    ['given to another actor', (events) => events.with(1, { ...events[1], actor: 'operator-9' }), 2],
    ['dropped', (events) => events.toSpliced(1, 1), 2],
    ['reordered', ([a, b, c, d, e]) => [a, b, d, c, e], 3],
    ['forged with a hash of its own', (events) => events.with(2, resealed(edited(events))[2]), 4],
    ['made to hide that it corrects', (events) => resealed(events.with(4, { ...events[4], supersedes: null })), 5],
  ])('names the position of an event that was %s', async (_, change, position) => {
    const { office } = await tampered(change);
    await expect(office.verify({})).rejects.toThrow(`broken at position ${position}:`);
  });

  it.each([
    ['cut short', (events) => events.slice(0, 4)],
    ['rewritten whole', (events) => resealed(edited(events))],
  ])('catches a log that was %s only with a head noted earlier', async (_, change) => {
    const { office, head } = await tampered(change);
    expect((await office.verify({})).head).not.toBe(head);
    await expect(office.verify({ head })).rejects.toMatchObject({ code: 'head-not-found' });
  });

  it('accepts a head that the log has since grown past, and its digest follows the figures', async () => {
    const office = await ledgerOfFive();
    const { head, digest } = await office.verify({});
    await office.issue(fixing('2024-05-02', 2.6, { reason: 'Typo again' }));
    expect(await office.verify({ head })).toMatchObject({
      events: 6,
      givenHeadPosition: 5,
      digest: expect.not.stringMatching(digest),
    });
  });
});

it('verify refuses a process that serves other figures than the log gives', async () => {
  const office = await ledgerOfFive();
  (await office.backOffice.facts()).event(3).data.value = '9';
  await expect(office.verify({})).rejects.toMatchObject({ code: 'served-differs' });
});

describe('a log from a newer release', () => {
  it.each([[{ format: 2 }], [{ type: 'SomethingNew' }], [{ schemaVersion: 2 }]])(
    'with %j is refused',
    async (newer) => {
      const { office } = await tampered((events) => resealed(events.with(3, { ...events[3], ...newer })));
      await expect(office.rows('fixings')).rejects.toMatchObject({
        code: 'newer-ledger',
        message: expect.stringContaining('Upgrade'),
      });
    },
  );
});

describe('restore', () => {
  it('keeps every hash, the digest and the command ids', async () => {
    const [source, copy] = [await ledgerOfFive(), await openOffice()];
    await copy.backOffice.restore({ lines: linesOf(await source.envelopes()) });
    expect(await copy.envelopes()).toEqual(await source.envelopes());
    expect(await copy.verify({})).toEqual(await source.verify({}));
    expect((await copy.applyFile([1, 2, 3, 4].map((day) => fixing(`2024-05-0${day}`, day)))).repeated).toBe(true);
  });

  it('keeps nothing of an export that is broken, empty or lacks its head', async () => {
    const [events, copy] = [await (await ledgerOfFive()).envelopes(), await openOffice()];
    await expect(copy.backOffice.restore({ lines: linesOf(edited(events)) })).rejects.toThrow('Line 3:');
    await expect(copy.backOffice.restore({ lines: linesOf(events.slice(0, 4)), head: events[4].hash })).rejects.toThrow(
      'cut short',
    );
    await expect(copy.backOffice.restore({ lines: linesOf([]) })).rejects.toMatchObject({ code: 'empty-export' });
    expect(await copy.envelopes()).toEqual([]);
  });

  it('refuses an export wherever it was cut short, unless that is asked for by its head', async () => {
    const [source, copy] = [await ledgerOfFive(), await openOffice()];
    let text = '';
    for await (const piece of exportText(source.export())) text += piece;
    const events = await source.envelopes();
    expect(
      text
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toEqual(events);

    const ends = [...text.matchAll(/\n/g)].slice(0, -1).map(({ index }) => index);
    const restore = (length, head) => copy.backOffice.restore({ lines: text.slice(0, length).split('\n'), head });
    for (const end of ends) {
      await expect(restore(end + 1)).rejects.toMatchObject({ code: 'export-cut-short' });
      for (const length of [end - 2, end - 1, end, end + 2])
        await expect(restore(length)).rejects.toThrow(/cut short|broken/);
    }
    await expect(restore(ends[2], events[0].hash)).rejects.toMatchObject({ code: 'export-cut-short' });
    expect(await restore(ends[2], events[2].hash)).toEqual({ events: 3, head: events[2].hash });
  });

  it('goes only into an empty store', async () => {
    const office = await ledgerOfFive();
    await expect(office.backOffice.restore({ lines: linesOf(await office.envelopes()) })).rejects.toMatchObject({
      code: 'store-not-empty',
    });
  });
});

describe('the log', () => {
  it.each([
    [{ actor: 'Operator-2' }, [5]],
    [{ subject: 'estr 2024-05-02' }, [2, 5]],
    [{ since: '2024-06-04' }, [5]],
    [{ until: '2024-06-03', limit: 2 }, [3, 4]],
    [{ type: 'FixingRecorded', before: 3 }, [1, 2]],
    [{ type: 'FactVoided' }, []],
  ])('filtered by %j', async (filter, positions) => {
    const { rows } = await (await ledgerOfFive()).log({ filter });
    expect(rows.map((row) => row.position)).toEqual(positions);
  });

  it("gives an event with its fact's whole history", async () => {
    const { envelope, history } = await (await ledgerOfFive()).event(2);
    expect([envelope.position, history.map((event) => event.data.value)]).toEqual([2, ['2', '2.5']]);
  });

  it.each([
    [{}, [[4, 5], [2, 3], [1]]],
    [{ after: 0 }, [[1, 2], [3, 4], [5]]],
    [{ after: 1, before: 5 }, [[2, 3], [4]]],
  ])('is paged from %j', async (start, expected) => {
    const [office, pages] = [await ledgerOfFive(), []];
    for (let next = {}; next;) {
      const page = await office.log({ filter: { ...start, ...next, limit: 2 } });
      pages.push(page.rows.map((row) => row.position));
      next = page.next;
    }
    expect(pages).toEqual(expected);
  });

  it('says what an event changed', async () => {
    const office = await ledgerOfFive();
    await office.issue({ type: 'Void', position: 5, reason: 'Wrong day' });
    expect((await office.event(5)).changes).toEqual([{ field: 'value', before: '2', after: '2.5' }]);
    expect((await office.event(2)).changes).toContainEqual({ field: 'value', before: null, after: '2' });
    expect((await office.event(6)).changes).toContainEqual({ field: 'value', before: '2.5', after: null });
  });

  it('is closed to consumers', async () => {
    const consumer = (await ledgerOfFive()).as('risk-system', 'consumer');
    for (const ask of [consumer.log({}), consumer.event(1), consumer.verify({}), consumer.show({ view: 'tokens' })]) {
      await expect(ask).rejects.toMatchObject({ code: 'forbidden' });
    }
  });
});

it('diff shows a view between two points of knowledge', async () => {
  const { changes } = await (await ledgerOfFive()).diff({ view: 'fixings', keys: { name: 'ESTR' }, from: 3 });
  expect(changes.map(({ before, after }) => [before?.value, after.value])).toEqual([
    ['2', '2.5'],
    [undefined, '4'],
  ]);
});

it('the monitor role reads nothing of the ledger, and writes nothing', async () => {
  const monitor = (await ledgerOfFive()).as('prometheus', 'monitor');
  const views = [...catalogue.views.keys()].map((view) => monitor.show({ view }));
  const others = [monitor.log({}), monitor.levelFile({ date: '2024-05-01' }), monitor.issue(fixing('2024-05-09', 1))];
  const answers = await Promise.allSettled([...views, ...others]);
  expect(new Set(answers.map(({ reason }) => reason?.code))).toEqual(new Set(['forbidden']));
});
