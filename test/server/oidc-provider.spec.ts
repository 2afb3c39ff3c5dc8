import { createHash, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { scratchFolder } from '@test/cli';
import { fixing } from '@test/office';
import { spawnProvider } from '@test/oidc';
import { atTestEnd, openServer, userOf } from '@test/server';
import { until } from '@test/until';
import { proxyInEnvironment } from '../../apps/server/src/access/oidc/provider-connection';

/** The code flow with PKCE, as a page would run it, from nothing but what the server tells anyone. */
async function tokensOf(name, server) {
  const { oidc } = await userOf(server.url, '').client.signInSettings();
  const verifier = randomUUID() + randomUUID();
  const shared = { client_id: oidc.clientId, redirect_uri: `${server.url}/sign-in`, resource: oidc.resource };
  const cookies = new Map();
  const visit = async (address, options = {}) => {
    const headers = { cookie: [...cookies.values()].join('; ') };
    const response = await fetch(new URL(address, oidc.issuer), { ...options, headers, redirect: 'manual' });
    for (const cookie of response.headers.getSetCookie()) cookies.set(cookie.split('=')[0], cookie.split(';')[0]);
    return response.headers.get('location');
  };
  const asked = new URLSearchParams({
    ...shared,
    response_type: 'code',
    scope: oidc.scope,
    code_challenge: createHash('sha256').update(verifier).digest('base64url'),
    code_challenge_method: 'S256',
  });
  const form = await visit(`${oidc.authorizationEndpoint}?${asked}`);
  const back = await visit(await visit(form, { method: 'POST', body: new URLSearchParams({ name }) }));
  const code = new URL(back).searchParams.get('code');
  const body = new URLSearchParams({ ...shared, grant_type: 'authorization_code', code, code_verifier: verifier });
  return (await fetch(oidc.tokenEndpoint, { method: 'POST', body })).json();
}

const me = async (server, token) => (await userOf(server.url, token).get('/v1/me')).body;

afterEach(() => jest.restoreAllMocks());

it('signs someone in by redirect, records the credential, and refuses the ID token by its scope or its type', async () => {
  const { issuer, settings } = await spawnProvider();
  const consoleFolder = scratchFolder();
  writeFileSync(join(consoleFolder, 'index.html'), '<!doctype html>');
  const server = await openServer({ ...settings, consoleFolder });
  const policy = (await fetch(`${server.url}/sign-in`)).headers.get('content-security-policy').split(';');
  expect(policy).toEqual(expect.arrayContaining([`connect-src 'self' ${issuer}`, "script-src 'self'"]));

  const { access_token: accessToken, id_token: idToken } = await tokensOf('operator-1', server);
  const { events } = await userOf(server.url, accessToken).client.command(fixing('2024-01-02', 3.9));
  expect(events).toMatchObject([{ actor: 'operator-1', credential: `oidc:${issuer}#operator-1` }]);
  expect(await me(server, idToken)).toMatchObject({ status: 403, detail: expect.stringContaining('scope ledger') });

  await server.restart({ oidcScope: undefined });
  expect((await me(server, idToken)).name).toBe('operator-1');
  await server.restart({ oidcScope: undefined, oidcType: 'at+jwt' });
  expect([(await me(server, accessToken)).name, (await me(server, idToken)).code]).toEqual([
    'operator-1',
    'invalid-token',
  ]);
});

it('reaches the provider through a proxy, and rides out an outage on its cached keys for a day', async () => {
  const provider = await spawnProvider();
  const { host, port } = new URL(provider.issuer);
  const tunnels = [];
  const proxy = createServer().on('connect', ({ url, headers }, caller) => {
    tunnels.push([url, headers['proxy-authorization']]);
    const upstream = connect(port, '127.0.0.1', () => caller.write('HTTP/1.1 200 OK\r\n\r\n'));
    upstream.on('error', () => caller.end('HTTP/1.1 502 Bad Gateway\r\n\r\n'));
    caller
      .on('error', () => upstream.destroy())
      .pipe(upstream)
      .pipe(caller);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  atTestEnd(() => proxy.close());
  const server = await openServer({
    ...provider.settings,
    oidcProxy: `http://user:word@127.0.0.1:${proxy.address().port}`,
  });
  const { access_token: token } = await tokensOf('auditor-1', server);
  expect(tunnels).toEqual(Array(2).fill([host, `Basic ${btoa('user:word')}`]));

  await provider.stop();
  const { now } = Date;
  const afterHours = (hours) => jest.spyOn(Date, 'now').mockImplementation(() => now() + hours * 3_600_000);
  afterHours(23);
  expect((await me(server, token)).name).toBe('auditor-1');
  await until(() => server.log.join('').includes('the OIDC provider cannot be reached'));
  expect((await me(server, token)).name).toBe('auditor-1');
  afterHours(25);
  expect(await me(server, token)).toMatchObject({ status: 503, code: 'issuer-unavailable' });
  expect(server.log.join('')).not.toContain('user:word');
});

it.each([
  ['https://login.bank.invalid', { HTTPS_PROXY: 'proxy.invalid:3128' }, 'http://proxy.invalid:3128'],
  [
    'https://login.bank.invalid',
    { https_proxy: 'http://proxy.invalid', no_proxy: 'nk.invalid' },
    'http://proxy.invalid',
  ],
  ['https://login.bank.invalid', { HTTPS_PROXY: 'http://proxy.invalid', NO_PROXY: 'other, .bank.invalid' }, undefined],
  ['https://login.bank.invalid', { HTTPS_PROXY: 'http://proxy.invalid', NO_PROXY: '*' }, undefined],
  ['http://127.0.0.1:9', { HTTPS_PROXY: 'http://proxy.invalid' }, undefined],
])('chooses the proxy for %s under %j', (address, env, proxy) =>
  expect(proxyInEnvironment(new URL(address), env)).toBe(proxy),
);
