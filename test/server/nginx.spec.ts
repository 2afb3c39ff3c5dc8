import { RollbookClient } from '@rollbook/client';
import { addDays } from '@rollbook/conventions';
import { fixing } from '@test/office';
import { atTestEnd, openServer } from '@test/server';
import { until } from '@test/until';
import { EventSource } from 'undici';
import { SqliteStore } from '../../libs/event-log/src/sqlite/sqlite-store';
import { NGINX, nginxBefore } from './nginx';

const isSkipped = !NGINX && process.env.CI !== 'true';
if (isSkipped) console.warn('nginx is not installed, so deploy/nginx.conf is not tested.');

async function behindNginx(options = {}) {
  if (!NGINX) throw new Error('CI must have nginx installed.');
  const server = await openServer({ trustProxy: '127.0.0.1' });
  const { token } = await server.signIn('operator-1');
  const proxy = await nginxBefore(server.url, options);
  const request = (path, { headers = {}, ...more } = {}) =>
    proxy.fetch(proxy.url + path, { ...more, headers: { authorization: `Bearer ${token}`, ...headers } });
  return { server, proxy, token, request, client: new RollbookClient({ url: proxy.url, token, fetch: proxy.fetch }) };
}

/** Has the store fail after the first page of an export, once that page has gone out. */
async function cutExportsOf(server) {
  await server.issue(...Array.from({ length: 300 }, (_, day) => fixing(addDays('2020-01-01', day), 1)));
  const { read } = SqliteStore.prototype;
  jest.spyOn(SqliteStore.prototype, 'read').mockImplementation(async function* (after, ...more) {
    if (after > 0) return yield* read.call(this, after, ...more);
    for await (const page of read.call(this, after, ...more)) yield page.slice(0, 200);
    await new Promise((resume) => setTimeout(resume, 200));
    throw new Error('The disk has failed');
  });
}

afterEach(() => jest.restoreAllMocks());

(isSkipped ? describe.skip : describe)('behind nginx', () => {
  it("takes an upload of 3 MiB, and gives Rollbook's own refusal of a body past its limit", async () => {
    const { client, request } = await behindNginx();
    const rows = Array.from({ length: 1000 }, (_, day) => `${addDays('2020-01-01', day)},3.9${' '.repeat(3200)}`);
    const bytes = Buffer.from(['date,value', ...rows].join('\n'));
    const report = await client.importFile({ kind: 'fixings', bytes, options: { name: 'ESTR', unit: 'percent' } });
    expect(report).toMatchObject({ status: 'recorded', file: { rows: 1000 } });

    const refused = await request('/v1/commands/RecordFixing', { method: 'POST', body: ' '.repeat(2 ** 20 + 1) });
    expect(await refused.json()).toMatchObject({ status: 413, code: 'body-too-large' });
  });

  it('logs no query, and lets no caller choose the address that Rollbook sees', async () => {
    const { server, proxy, request, token } = await behindNginx();
    const { headers } = await request(`/v1/me?access_token=${token}`, { headers: { 'x-forwarded-for': '192.0.2.1' } });
    const id = headers.get('x-request-id');
    const line = await until(() => proxy.accessLog().includes(id) && server.log.find((each) => each.includes(id)));
    expect(JSON.parse(line).address).toBe('127.0.0.1');
    expect(proxy.accessLog()).not.toContain(token);
  });

  it('passes on each change at once, and the client and a plain EventSource both outlast a restart', async () => {
    const { server, proxy, client, token } = await behindNginx();
    const [copies, positions, causes] = [[], [], []];
    const onStatus = (_, cause) => causes.push(cause?.code);
    atTestEnd(client.subscribe({ view: 'fixings' }, (copy) => void copies.push(copy), { onStatus }).close);
    const withToken = (dispatch) => (options, handler) =>
      dispatch({ ...options, headers: { ...options.headers, authorization: `Bearer ${token}` } }, handler);
    const source = new EventSource(`${proxy.url}/v1/feed?after=1`, { dispatcher: proxy.dispatcher.compose(withToken) });
    atTestEnd(() => source.close());
    source.addEventListener('event', ({ data }) => positions.push(JSON.parse(data).position));
    await until(() => copies.length > 0);
    await server.issue(fixing('2024-01-02', 3.9));
    await until(() => copies.at(-1).rows.length === 1 && positions.length === 1);

    await server.close();
    await expect(client.me()).rejects.toMatchObject({ code: 'unreachable', status: 502, isTemporary: true });
    await until(() => causes.includes('unreachable') && proxy.accessLog().includes('/v1/feed 200 13 '));
    await server.restart({ port: new URL(server.url).port });
    await server.issue(fixing('2024-01-03', 3.8));
    await until(() => copies.at(-1).rows.length === 2 && positions.length >= 2);
    expect(positions).toEqual([2, 3]);
  });

  it('breaks the connection when an export is cut short', async () => {
    const { server, request } = await behindNginx();
    await cutExportsOf(server);
    const response = await request('/v1/export');
    expect(response.status).toBe(200);
    await expect(response.text()).rejects.toThrow();
  });

  it('with default settings ends a cut export cleanly, and the client still knows', async () => {
    const { server, request, client } = await behindNginx({ isShipped: false });
    await cutExportsOf(server);
    expect(await (await request('/v1/export')).text()).toMatch(/ }\n$/);
    const readAll = async () => {
      for await (const page of client.export()) expect(page[0].position).toBeLessThan(200);
    };
    await expect(readAll()).rejects.toThrow('the export stopped at event 199');
  });
});
