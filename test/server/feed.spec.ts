import { once } from 'node:events';
import { get } from 'node:http';
import { catalogue } from '@rollbook/back-office';
import { addDays } from '@rollbook/conventions';
import { fixing, names, openOffice } from '@test/office';
import { atTestEnd, openServer, userOf } from '@test/server';
import { until } from '@test/until';

const FIXINGS = '/v1/feed?view=fixings';
const row = (date, value, position) => ({ name: 'ESTR', date, value, position });
const keyOf = (date) => `["ESTR","${date}"]`;

let time, server, auditor;
beforeEach(async () => {
  time = { now: '2024-06-03T23:59:00.000Z' };
  server = await openServer({ clock: () => time.now });
  auditor = await server.signIn('auditor-1');
  await server.issue(fixing('2024-01-02', 3.9));
});
afterEach(() => jest.restoreAllMocks());

describe("a view's feed", () => {
  it('sends a snapshot, then keyed upserts and retractions', async () => {
    const feed = await auditor.listen(FIXINGS);
    await server.issue(fixing('2024-01-02', 3.8, { reason: 'Misread' }));
    await feed.message(1);
    await server.issue({ type: 'Void', position: 3, reason: 'Not published' });
    await feed.message(2);

    const message = (event, position, upserts, retractions) => ({
      event,
      id: expect.stringMatching(`^${position}:2024-06-03:`),
      data: { position, asOf: '2024-06-03', notes: [], upserts, retractions },
    });
    expect(feed.messages()).toEqual([
      message('snapshot', 2, [{ key: keyOf('2024-01-02'), index: 0, row: row('2024-01-02', '3.9', 2) }], []),
      message('changes', 3, [{ key: keyOf('2024-01-02'), index: 0, row: row('2024-01-02', '3.8', 3) }], []),
      message('changes', 4, [], [keyOf('2024-01-02')]),
    ]);
  });

  it('sends what midnight brings with no event, also to a reader who was away, unless held at a date', async () => {
    await server.issue({
      type: 'RollSeries',
      family: 'CDX.NA.HY',
      series: 41,
      date: '2023-09-27',
      constituents: names('Name', 100),
    });
    await server.issue({
      type: 'DeclareCreditEvent',
      entity: 'Name 001',
      kind: 'bankruptcy',
      determinationDate: '2024-05-10',
    });
    const { position } = await server.issue({
      type: 'SetAuctionRecovery',
      entity: 'Name 001',
      auctionDate: '2024-06-03',
      recoveryPct: 25,
    });
    const consumer = await server.signIn('consumer-1');
    const view = { view: 'constituents', keys: { family: 'CDX.NA.HY', series: 41 } };
    const [live, held] = [consumer.subscribe(view), consumer.subscribe({ ...view, asOf: '2024-06-03' })];
    const before = await until(() => held.copy && live.copy);
    expect(before.rows).toHaveLength(100);

    time.now = '2024-06-04T00:00:01.000Z';
    const returning = consumer.subscribe(view, { from: before });
    await until(() => live.copy.asOf === '2024-06-04' && returning.copy);
    expect(live.copy).toMatchObject({ position: position + 1, rows: (await consumer.client.show(view)).rows });
    expect(live.copy.rows).toHaveLength(99);
    expect(returning.copy).toEqual(live.copy);
    expect(returning.messages[0].isSnapshot).toBe(false);
    expect(held.copy).toEqual(before);
  });

  it('resumes after a restart with only what was missed, by Last-Event-ID before after', async () => {
    const { id } = await (await auditor.listen(FIXINGS)).message(0);
    await server.restart();
    await server.issue(fixing('2024-01-03', 3.7));
    const returning = userOf(server.url, auditor.token);
    for (const [query, headers] of [
      ['&after=0', { 'last-event-id': id }],
      [`&after=${id}`, {}],
      ['&after=2', {}],
    ]) {
      expect(await (await returning.listen(FIXINGS + query, headers)).message(0)).toMatchObject({
        event: 'changes',
        data: { upserts: [{ index: 1, row: row('2024-01-03', '3.7', 3) }], retractions: [] },
      });
    }
  });

  it('starts again from a snapshot for a reader whose rows came from another history', async () => {
    const other = await openServer({ clock: () => time.now });
    const elsewhere = (await other.signIn('auditor-1')).subscribe({ view: 'fixings' });
    for (const [position, date] of [
      [2, '2024-02-01'],
      [3, '2024-02-02'],
    ]) {
      await other.issue(fixing(date, 1));
      await until(() => elsewhere.copy?.position === position);
      const here = auditor.subscribe({ view: 'fixings' }, { from: elsewhere.copy });
      expect((await until(() => here.copy)).rows).toEqual([row('2024-01-02', '3.9', 2)]);
    }
  });

  it('brings the writes of another writer on the store', async () => {
    const seen = auditor.subscribe({ view: 'fixings' });
    await until(() => seen.copy);
    await (await openOffice(server.store)).issue(fixing('2024-01-03', 3.7));
    await until(() => seen.copy.rows.length === 2);
  });

  it('works out each change once, however many read it and however they spell its keys', async () => {
    const feeds = await Promise.all(
      ['ESTR', 'estr', 'ESTR', 'Estr'].map((name) => auditor.listen(`${FIXINGS}&name=${name}`)),
    );
    const rows = jest.spyOn(catalogue.view('fixings'), 'rows');
    await server.issue(fixing('2024-01-03', 3.7));
    await Promise.all(feeds.map((feed) => feed.message(1)));
    expect(rows).toHaveBeenCalledTimes(1);
  });

  it('ends with a problem if its view fails, and the client carries on once it works', async () => {
    const [feed, seen] = [await auditor.listen(FIXINGS), auditor.subscribe({ view: 'fixings' })];
    await until(() => seen.copy);
    jest.spyOn(catalogue.view('fixings'), 'rows').mockImplementationOnce(() => {
      throw new Error('A defect');
    });
    await server.issue(fixing('2024-01-03', 3.7));
    expect(await feed.message(1)).toMatchObject({
      event: 'end',
      data: { status: 500, detail: expect.not.stringContaining('A defect') },
    });
    expect(server.log.join('')).toContain('A defect');
    await until(() => seen.copy.rows.length === 2);
  });

  it.each([
    [`${FIXINGS}&name=NOTHING`, 'unknown-fixing'],
    [`${FIXINGS}&knownAt=1`, 'invalid-field'],
    [`${FIXINGS}&after=yesterday`, 'invalid-field'],
    [`${FIXINGS}&after=3`, 'unknown-position'],
    ['/v1/feed?after=3', 'unknown-position'],
    ['/v1/feed?veiw=fixings', 'invalid-field'],
  ])('is refused for %s', async (path, code) => expect((await auditor.get(path)).body.code).toBe(code));
});

it("sends the log's events after a position, from far back or near, then each new one", async () => {
  await server.issue(...Array.from({ length: 300 }, (_, day) => fixing(addDays('2020-01-01', day), 1)));
  const [far, near] = [await auditor.listen('/v1/feed'), await auditor.listen('/v1/feed?view=log&after=300')];
  await server.issue(fixing('2024-01-03', 3.7));
  await Promise.all([far.message(302), near.message(2)]);
  const expected = [];
  for await (const page of server.api.export())
    expected.push(...page.map((data) => ({ event: 'event', id: String(data.position), data })));
  expect(far.messages()).toEqual(expected);
  expect(near.messages()).toEqual(expected.slice(300));
});

it('tells any role of the position and the date, and of nothing else', async () => {
  const feed = await (await server.signIn('consumer-1')).listen('/v1/feed/position');
  await server.issue(fixing('2024-01-03', 3.7));
  await feed.message(1);
  time.now = '2024-06-04T00:00:01.000Z';
  await feed.message(2);
  expect(feed.messages().map(({ data }) => data)).toEqual([
    { position: 3, asOf: '2024-06-03' },
    { position: 4, asOf: '2024-06-03' },
    { position: 4, asOf: '2024-06-04' },
  ]);
});

it('ends the feeds of a revoked token before they tell of anything later, and no others', async () => {
  const others = (await server.signIn('auditor-2')).subscribe({ view: 'fixings' });
  const [view, log, seen] = [
    await auditor.listen(FIXINGS),
    await auditor.listen('/v1/feed'),
    auditor.subscribe({ view: 'fixings' }),
  ];
  await until(() => seen.copy && log.messages().length === 3);
  const [{ token: id }] = (await server.api.show({ view: 'tokens' })).rows;
  await server.issue({ type: 'RevokeToken', id }, fixing('2024-01-03', 3.7));

  await until(() => view.ended && log.ended && seen.errors.length > 0 && others.copy?.rows.length === 2);
  expect(view.messages().at(-1)).toMatchObject({ event: 'end', data: { code: 'invalid-token' } });
  expect(view.text + log.text).not.toContain('2024-01-03');
  expect(seen.errors).toMatchObject([{ status: 401 }]);
});

it('drops a reader who has stopped reading, while a healthy one takes messages larger than the backlog allowed', async () => {
  const padding = 'x'.repeat(10_000);
  jest
    .spyOn(catalogue.view('fixings'), 'rows')
    .mockImplementation(({ logPosition }) => names(padding, 500).map((name) => ({ name, position: logPosition })));
  const stalled = get(server.url + FIXINGS, { headers: { authorization: `Bearer ${auditor.token}` } }).on(
    'error',
    () => undefined,
  );
  atTestEnd(() => stalled.destroy());
  await once(stalled, 'response');
  const statuses = [];
  const healthy = auditor.subscribe({ view: 'fixings' }, { onStatus: (status) => statuses.push(status) });

  for (let day = 0; !server.log.join('').includes('a slow reader was dropped'); day++) {
    expect(day).toBeLessThan(10);
    const { position } = await server.issue(fixing(addDays('2020-01-01', day), 1));
    await until(() => healthy.copy?.position === position);
  }
  expect(statuses).toEqual(['live']);
  expect(healthy.copy.rows).toHaveLength(500);
  expect(await (await auditor.request('/metrics')).text()).toContain('rollbook_slow_readers_dropped_total 1\n');
});
