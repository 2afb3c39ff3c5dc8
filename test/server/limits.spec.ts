import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { fixing } from '@test/office';
import { atTestEnd, openServer, userOf } from '@test/server';
import { until } from '@test/until';
import { ProjectionCheck } from '../../libs/back-office/src/ledger/projection/projection-check';

const MIB = 2 ** 20;

/** Begins a request and never ends it, so an answer shows that the server did not wait for the body. */
async function answerToUnfinished(url, headers, firstBytes = '{') {
  const sending = request(url, { method: 'POST', headers });
  atTestEnd(() => sending.destroy());
  sending.write(firstBytes);
  return json((await once(sending, 'response'))[0]);
}

const statusesOf = async (count, send) =>
  (await Promise.all(Array.from({ length: count }, send))).map(({ status }) => status).sort();

describe('a body past its limit', () => {
  it.each([
    ['/v1/commands/RecordFixing', 1],
    ['/v1/batches', 64],
    ['/v1/imports/quotes', 256],
  ])('on %s is refused from its stated length', async (path, limit) => {
    const server = await openServer();
    const { token } = await server.signIn('operator-1');
    const headers = { authorization: `Bearer ${token}`, 'content-length': limit * MIB + 1 };
    expect(await answerToUnfinished(server.url + path, headers)).toMatchObject({
      status: 413,
      code: 'body-too-large',
      detail: expect.stringContaining(`${limit} MiB`),
    });
  });

  it('with no stated length is refused as it passes the limit', async () => {
    const server = await openServer();
    const headers = { authorization: `Bearer ${(await server.signIn('operator-1')).token}` };
    expect(
      await answerToUnfinished(`${server.url}/v1/commands/RecordFixing`, headers, ' '.repeat(MIB + 1)),
    ).toMatchObject({ status: 413 });
  });

  it('that is sent whole gets the refusal too, and one at the limit is taken', async () => {
    const operator = await (await openServer()).signIn('operator-1');
    const send = (size) =>
      operator.post('/v1/commands/RecordFixing', JSON.stringify(fixing('2024-01-02', 3.9)).padEnd(size));
    expect((await send(20 * MIB)).status).toBe(413);
    expect((await send(MIB)).body.status).toBe('recorded');
  });
});

it('does not wait for the body of someone who may not send it', async () => {
  const server = await openServer();
  const { token } = await server.signIn('auditor-1');
  const url = `${server.url}/v1/imports/quotes`;
  expect(await answerToUnfinished(url, {})).toMatchObject({ status: 401 });
  expect(await answerToUnfinished(url, { authorization: `Bearer ${token}` })).toMatchObject({ status: 403 });
});

it("refuses one person's flood, on all their tokens, and still serves others", async () => {
  const server = await openServer({ maxRate: 1 });
  const [flooding, samePerson, other] = [
    await server.signIn('operator-1'),
    await server.signIn('Operator-1', 'auditor'),
    await server.signIn('operator-2'),
  ];
  expect(await statusesOf(30, () => flooding.get('/v1/me'))).toEqual([...Array(10).fill(200), ...Array(20).fill(429)]);
  expect(await samePerson.get('/v1/me')).toMatchObject({
    headers: { 'retry-after': expect.stringMatching(/^\d+$/) },
    body: { code: 'too-many-requests', detail: expect.stringContaining('10 requests in 10 seconds') },
  });
  expect((await other.get('/v1/me')).status).toBe(200);
});

it('refuses a flood of the open routes', async () => {
  const nobody = userOf((await openServer({ maxRate: 1 })).url, '');
  expect(await statusesOf(12, () => nobody.get('/health/ready'))).toEqual([...Array(10).fill(200), 429, 429]);
});

it('limits failed sign-ins by address, and still lets a good token in', async () => {
  const server = await openServer({ maxFailedSignIns: 3 });
  const operator = await server.signIn('operator-1');
  const guessing = userOf(server.url, 'rb_wrong');
  expect(await statusesOf(5, () => guessing.get('/v1/me'))).toEqual([401, 401, 401, 429, 429]);
  expect((await guessing.get('/v1/me', { headers: { 'x-forwarded-for': '192.0.2.1' } })).body.code).toBe(
    'too-many-failed-sign-ins',
  );
  expect((await operator.get('/v1/me')).status).toBe(200);
});

it('tells addresses apart behind a trusted proxy', async () => {
  const guessing = userOf((await openServer({ maxFailedSignIns: 1, trustProxy: '127.0.0.0/8, ::1' })).url, 'rb_wrong');
  const from = async (address) => (await guessing.get('/v1/me', { headers: { 'x-forwarded-for': address } })).status;
  expect([await from('192.0.2.1'), await from('192.0.2.1'), await from('192.0.2.2')]).toEqual([401, 429, 401]);
});

it.each(['10.0.0.0/33', '10.0.0.0/0', '127.0.0.1, ::1/129'])('does not start with %s as its proxies', (trustProxy) =>
  expect(openServer({ trustProxy })).rejects.toMatchObject({ place: { field: 'trustProxy' } }),
);

it('limits open feeds, for one person and in all, and frees the place of one that closes', async () => {
  const server = await openServer({ maxFeeds: 3, maxFeedsEach: 2 });
  const [first, second] = [await server.signIn('consumer-1'), await server.signIn('consumer-2')];
  const path = '/v1/feed/position';
  const feeds = [await first.listen(path), await first.listen(path)];
  expect((await first.get(path)).body).toMatchObject({
    status: 429,
    detail: expect.stringContaining('2 open feeds for one person'),
  });
  expect((await second.listen(path)).status).toBe(200);
  expect((await second.get(path)).body).toMatchObject({
    code: 'too-many-feeds',
    detail: expect.stringContaining('3 open feeds'),
  });
  feeds[0].close();
  await until(async () => (await first.listen(path)).status === 200);
});

it('limits verifications at once', async () => {
  const auditor = await (await openServer()).signIn('auditor-1');
  const { start } = ProjectionCheck;
  const held = [];
  const spy = jest.spyOn(ProjectionCheck, 'start').mockImplementation(async (...given) => {
    await new Promise((release) => held.push(release));
    return start(...given);
  });
  const running = statusesOf(2, () => auditor.get('/v1/verify'));
  await until(() => held.length === 2);
  expect((await auditor.get('/v1/verify')).body).toMatchObject({ status: 429, code: 'too-many-verifications' });
  spy.mockRestore();
  for (const release of held) release();
  expect([...(await running), (await auditor.get('/v1/verify')).status]).toEqual([200, 200, 200]);
});
