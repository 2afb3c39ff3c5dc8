import { once } from 'node:events';
import { request } from 'node:http';
import { fixing } from '@test/office';
import { openServer } from '@test/server';
import { until } from '@test/until';
import { SqliteStore } from '../../libs/event-log/src/sqlite/sqlite-store';

const lineOf = (server, route) =>
  until(() => server.log.map((line) => JSON.parse(line)).find((line) => line.route === route));

/** Sends a command, and gives the way to hang up, which resolves once the server has seen that. */
function sendAndHold(server, { token }, path, body) {
  const sending = request(server.url + path, { method: 'POST', headers: { authorization: `Bearer ${token}` } });
  sending.on('error', () => undefined).end(JSON.stringify(body));
  return async () => {
    await once(sending.destroy(), 'error');
    await fetch(`${server.url}/health`);
  };
}

/** Keeps the next append from returning, although it is stored, until it is released. */
function holdNextAppend() {
  const { append } = SqliteStore.prototype;
  const held = { release: undefined };
  jest.spyOn(SqliteStore.prototype, 'append').mockImplementationOnce(async function (...given) {
    await append.apply(this, given);
    await new Promise((release) => (held.release = release));
  });
  return held;
}

afterEach(() => jest.restoreAllMocks());

it('names the view or command, the credential and what came of it', async () => {
  const server = await openServer();
  const [operator, consumer] = [await server.signIn('operator-1'), await server.signIn('consumer-1')];
  const [{ token }] = (await server.api.show({ view: 'tokens' })).rows.filter(({ role }) => role === 'operator');
  await operator.client.command(fixing('2024-01-02', 3.9));
  await operator.client.submit({ commands: [{ input: fixing('2024-01-03', 3.9) }], dryRun: true });
  await consumer.get('/v1/views/fixings');
  const feed = await operator.listen('/v1/feed?view=fixings');
  feed.close();

  expect(await lineOf(server, '/v1/commands/:type')).toMatchObject({
    command: 'RecordFixing',
    actor: 'operator-1',
    credential: `token:${token}`,
    outcome: 'recorded',
    position: 3,
  });
  expect(await lineOf(server, '/v1/batches')).toMatchObject({ commands: ['RecordFixing'], outcome: 'previewed' });
  expect(await lineOf(server, '/v1/views/:view')).toMatchObject({ view: 'fixings', outcome: 'refused', status: 403 });
  expect(await lineOf(server, '/v1/feed')).toMatchObject({ view: 'fixings', outcome: 'answered', status: 200 });
});

it('says that a command was recorded although its caller left, and drops one that had not begun', async () => {
  const server = await openServer();
  const operator = await server.signIn('operator-1');
  const held = holdNextAppend();
  const hangUpFirst = sendAndHold(server, operator, '/v1/commands/RecordFixing', fixing('2024-01-02', 3.9));
  await until(() => held.release);
  const hangUpSecond = sendAndHold(server, operator, '/v1/batches', { commands: [fixing('2024-01-03', 3.8)] });
  await operator.client.me();
  await hangUpFirst();
  await hangUpSecond();
  held.release();

  expect(await lineOf(server, '/v1/commands/:type')).toMatchObject({ status: 499, outcome: 'recorded', position: 2 });
  expect(await lineOf(server, '/v1/batches')).toMatchObject({ status: 499, outcome: 'abandoned', code: 'abandoned' });
  expect((await operator.client.rows({ view: 'fixings' })).map(({ date }) => date)).toEqual(['2024-01-02']);
});

it('cancels what is still waiting when it must stop, and tells the caller to try again', async () => {
  const server = await openServer();
  const operator = await server.signIn('operator-1');
  const headers = { authorization: `Bearer ${operator.token}`, expect: '100-continue' };
  const stalled = request(`${server.url}/v1/batches`, { method: 'POST', headers });
  await once(stalled, 'continue');
  stalled.write('{');
  const [[response]] = await Promise.all([once(stalled, 'response'), server.close()]);
  expect(response.statusCode).toBe(503);
  expect(await lineOf(server, '/v1/batches')).toMatchObject({ outcome: 'failed', code: 'shutting-down' });
});
