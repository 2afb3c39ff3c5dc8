import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join, resolve } from 'node:path';
import { json } from 'node:stream/consumers';
import { Cli } from '@test/cli';
import { fixing } from '@test/office';
import { openServer, spawnNode, spawnServer, userOf } from '@test/server';
import { until } from '@test/until';

const EXAMPLE = resolve(__dirname, '../../examples/keep-a-copy.js');

async function served(env = {}) {
  const cli = new Cli();
  const server = await spawnServer({ ...cli.env, ...env });
  const token = server.stdout.trim().split('\n').at(-1);
  return {
    cli,
    server,
    admin: userOf(server.url, token),
    remote: { env: { ROLLBOOK_SERVER: server.url, ROLLBOOK_TOKEN: token } },
  };
}

describe('rollbook serve', () => {
  it('listens on loopback, prints an admin token on the first start only, and logs JSON without it', async () => {
    const { cli, server, admin } = await served();
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    expect(await admin.client.me()).toMatchObject({ name: 'admin', role: 'admin' });
    expect(await server.stop('SIGINT')).toBe(0);
    const log = server.stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(log).toContainEqual(expect.objectContaining({ route: '/v1/me', status: 200, actor: 'admin' }));
    expect(server.stderr + readFileSync(cli.store, 'latin1')).not.toContain(admin.token);

    const again = await spawnServer(cli.env);
    expect(again.stdout).toBe(`Rollbook is listening on ${again.url}\n`);
  });

  it('on SIGTERM ends its feeds, finishes the command in hand, refuses new ones, and exits', async () => {
    const { cli, server, admin } = await served();
    const feeds = [await admin.listen('/v1/feed'), await admin.listen('/v1/feed?view=fixings')];
    const headers = { authorization: `Bearer ${admin.token}`, expect: '100-continue' };
    const inHand = request(`${server.url}/v1/commands/RecordFixing`, { method: 'POST', headers });
    await once(inHand, 'continue');

    const exited = server.stop();
    await until(() => feeds.every(({ ended }) => ended));
    for (const feed of feeds)
      expect(feed.messages().at(-1)).toMatchObject({ event: 'end', data: { code: 'shutting-down' } });
    expect((await admin.get('/health/ready')).body).toMatchObject({ status: 503, code: 'shutting-down' });
    const [response] = await once(inHand.end(JSON.stringify(fixing('2024-01-02', 3.9))), 'response');
    expect(await json(response)).toMatchObject({ status: 'recorded' });
    expect(await exited).toBe(0);
    expect(cli.json(['show', 'fixings'])).toHaveLength(1);
  });

  it('takes settings from the environment, and says plainly what is wrong with one', async () => {
    const { cli, server, admin } = await served({ ROLLBOOK_MAX_ROWS: '1' });
    expect((await admin.get('/v1/views/families')).body.code).toBe('too-many-rows');
    expect(cli.run(['serve', '--port', new URL(server.url).port])).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('The port is in use'),
    });
    expect(cli.run(['serve', '--port', 'eighty'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('port must be a whole number'),
    });
    expect(cli.run(['serve', '--port', '0', '--trust-proxy', 'ours'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('trustProxy must be'),
    });
  });
});

describe('the CLI through a server', () => {
  it('writes as the holder of the token, and reads what the store itself gives', async () => {
    const { cli, server, remote } = await served();
    const token = cli.ok(['token', 'create', '--name', 'operator-2', '--role', 'operator'], remote).trim();
    const asOperator = ['--server', server.url, '--token', token];
    cli.apply([fixing('2024-01-02', 3.9)], ...asOperator);
    cli.ok([...asOperator, 'record-fixing', '--name', 'ESTR', '--date', '2024-01-03', '--value', '3.8']);
    expect(cli.json(['log', '--type', 'FixingRecorded']).map(({ actor }) => actor)).toEqual([
      'operator-2',
      'operator-2',
    ]);

    const elsewhere = new Cli();
    for (const line of ['show fixings --format csv', 'diff fixings --from 3', 'log 3', 'verify', 'export']) {
      expect(elsewhere.ok(line.split(' '), remote)).toBe(cli.ok(line.split(' ')));
    }
    const refused = (options) =>
      cli.run(['apply', '-'], { input: `\n${JSON.stringify(fixing('2024-01-02', 1))}\n`, ...options });
    expect(refused(remote)).toEqual({ ...refused({}), status: 1 });
  });

  it('imports a file', async () => {
    const { cli, remote } = await served();
    const file = cli.file('rates.csv', 'date,value\n2024-01-02,3.9\n');
    const report = cli.json(['import', 'fixings', file, '--name', 'ESTR', '--unit', 'percent'], remote);
    expect(report).toMatchObject({ status: 'recorded', events: [{ actor: 'admin' }], file: { rows: 1 } });
  });

  it('refuses what cannot go through one, and flags that contradict it', async () => {
    const { cli, server, remote } = await served();
    const refusalOf = (args, options = remote) => /^Refused \((.*?)\)/.exec(cli.run(args, options).stderr)?.[1];
    expect(refusalOf(['restore', cli.file('empty.jsonl', '')])).toBe('needs-store');
    expect(refusalOf(['token', 'revoke', 'x', '--actor', 'operator-2'])).toBe('conflicting-flags');
    expect(refusalOf(['verify', '--server', server.url, '--store', cli.store])).toBe('conflicting-flags');
    expect(refusalOf(['verify', '--token', 'rb_wrong'], {})).toBe('conflicting-flags');
    expect(refusalOf(['verify', '--token', 'rb_wrong'])).toBe('invalid-token');
    expect(refusalOf(['verify', '--server', server.url], {})).toBe('no-token');
    expect(refusalOf(['verify', '--server', 'nowhere'])).toBe('invalid-field');
  });
});

it('the example consumer keeps a copy of a view, and carries on after being killed', async () => {
  const server = await openServer();
  const { token } = await server.signIn('auditor-1');
  const file = join(new Cli().folder, 'copy.json');
  const start = () =>
    spawnNode([EXAMPLE, file, 'fixings', 'name=ESTR'], { ROLLBOOK_SERVER: server.url, ROLLBOOK_TOKEN: token });
  await server.issue(fixing('2024-01-02', 3.9), fixing('2024-01-03', 3.8));
  const first = start();
  await until(() => first.stdout === 'position 3: snapshot; rows held: 2\n');
  await first.stop('SIGKILL');

  await server.issue({ type: 'Void', position: 2, reason: 'Mistaken' }, fixing('2024-01-04', 3.7));
  const second = start();
  await until(() => second.stdout === 'position 5: 1 upserted, 1 retracted; rows held: 2\n');
  expect(JSON.parse(readFileSync(file, 'utf8')).rows).toEqual((await server.api.show({ view: 'fixings' })).rows);
});
