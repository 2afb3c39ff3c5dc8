import { once } from 'node:events';
import { createServer } from 'node:http';
import { RollbookClient } from '@rollbook/client';
import { fixing } from '@test/office';
import { atTestEnd, openServer, userOf } from '@test/server';
import { until } from '@test/until';
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';

const inSeconds = (seconds) => Math.floor(Date.now() / 1000) + seconds;

/** An OIDC provider on loopback, as far as a service that accepts its tokens can see one. */
async function startIssuer() {
  const keys = [];
  let privateKey;
  const http = createServer((request, response) => {
    const body = request.url === '/keys' ? { keys } : { issuer: issuer.url, jwks_uri: `${issuer.url}/keys` };
    response.writeHead(issuer.isDown ? 503 : 200, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  }).listen(0, '127.0.0.1');
  await once(http, 'listening');
  atTestEnd(() => http.close().closeAllConnections());
  const issuer = {
    url: `http://127.0.0.1:${http.address().port}`,
    isDown: false,
    async rotateKey() {
      const pair = await generateKeyPair('ES256');
      privateKey = pair.privateKey;
      keys.push({ ...(await exportJWK(pair.publicKey)), kid: `key-${keys.length + 1}` });
    },
    claims: (more = {}) => ({
      iss: issuer.url,
      aud: 'rollbook',
      sub: 'operator-1',
      roles: ['operator'],
      exp: inSeconds(600),
      ...more,
    }),
    sign: (more = {}, key = privateKey, alg = 'ES256') =>
      new SignJWT(issuer.claims(more)).setProtectedHeader({ alg, kid: `key-${keys.length}` }).sign(key),
  };
  await issuer.rotateKey();
  return issuer;
}

async function serverWithIssuer(settings = {}) {
  const issuer = await startIssuer();
  const server = await openServer({ oidcIssuer: issuer.url, oidcAudience: 'rollbook', ...settings });
  return { issuer, server, me: async (token) => (await userOf(server.url, await token).get('/v1/me')).body };
}

it("names the actor and the role from the provider's token", async () => {
  const { issuer, server, me } = await serverWithIssuer();
  const exp = inSeconds(600);
  const token = await issuer.sign({ roles: ['staff', 'auditor', 'operator'], exp });
  expect(await me(token)).toEqual({
    name: 'operator-1',
    role: 'operator',
    expiresAt: new Date(exp * 1000).toISOString(),
    serverLabel: null,
  });
  expect((await userOf(server.url, token).client.command(fixing('2024-01-02', 3.9))).events[0].actor).toBe(
    'operator-1',
  );
  expect(await me(issuer.sign({ roles: ['staff'] }))).toMatchObject({
    status: 403,
    detail: expect.stringContaining('roles claim'),
  });
});

it('reads the claims that the settings name', async () => {
  const { issuer, me } = await serverWithIssuer({
    oidcNameClaim: 'email',
    oidcRoleClaim: 'realm_access.roles',
    oidcRolePrefix: 'rollbook-',
  });
  const claims = { email: 'auditor-1@example.com', realm_access: { roles: ['admin', 'rollbook-auditor'] } };
  expect(await me(issuer.sign(claims))).toMatchObject({ name: 'auditor-1@example.com', role: 'auditor' });
  expect(await me(issuer.sign({ ...claims, email_verified: false }))).toMatchObject({ status: 401 });
});

it("refuses a token that is not the provider's, not for this service, or not for now", async () => {
  const { issuer, me } = await serverWithIssuer();
  const tokens = {
    expired: issuer.sign({ exp: inSeconds(-65) }),
    endless: issuer.sign({ exp: undefined }),
    early: issuer.sign({ nbf: inSeconds(300) }),
    otherAudience: issuer.sign({ aud: 'payroll' }),
    otherIssuer: issuer.sign({ iss: `${issuer.url}/other` }),
    nameless: issuer.sign({ sub: undefined }),
    otherKey: issuer.sign({}, (await generateKeyPair('ES256')).privateKey),
    sharedSecret: issuer.sign({}, Buffer.alloc(32, 1), 'HS256'),
    unsigned: new UnsecuredJWT(issuer.claims()).encode(),
    malformed: 'not.a.token',
  };
  for (const [fault, token] of Object.entries(tokens))
    expect([fault, (await me(token)).code]).toEqual([fault, 'invalid-token']);
});

it("allows a minute's difference from the provider's clock", async () => {
  const { issuer, me } = await serverWithIssuer();
  for (const times of [{ nbf: inSeconds(30) }, { exp: inSeconds(-30) }])
    expect((await me(issuer.sign(times))).name).toBe('operator-1');
});

it("outlasts the provider's being down, and follows a change of its key", async () => {
  const { issuer, server, me } = await serverWithIssuer();
  issuer.isDown = true;
  expect(await me(issuer.sign())).toMatchObject({ status: 503, code: 'issuer-unavailable' });
  expect((await (await server.signIn('admin-1')).client.me()).role).toBe('admin');
  issuer.isDown = false;
  await until(async () => (await me(issuer.sign())).name);
  await issuer.rotateKey();
  await until(async () => (await me(issuer.sign())).name);
});

it('knows one person under both kinds of token', async () => {
  const { issuer, server } = await serverWithIssuer();
  const withLedgerToken = await server.signIn('Operator-1', 'operator');
  await server.issue({ type: 'SetApprovalPolicy', commands: ['RecordFixing'] });
  await withLedgerToken.client.command(fixing('2024-01-02', 3.9));
  const approveAs = async (sub) =>
    (await userOf(server.url, await issuer.sign({ sub })).post('/v1/commands/ApproveProposal', { proposal: 1 })).body;
  expect(await approveAs('operator-1')).toMatchObject({ code: 'same-person' });
  expect(await approveAs('operator-2')).toMatchObject({ status: 'recorded' });
});

it('ends a feed when its token expires, and a client that renews the token carries on', async () => {
  const { issuer, server } = await serverWithIssuer({ oidcClockSkew: 0 });
  const shortLived = () => issuer.sign({ exp: inSeconds(4) });
  const feed = await userOf(server.url, await shortLived()).listen('/v1/feed/position');
  const [statuses, positions] = [[], []];
  const renewing = new RollbookClient({ url: server.url, token: shortLived }).followPosition(
    ({ position }) => positions.push(position),
    {
      onStatus: (status) => statuses.push(status),
    },
  );
  atTestEnd(renewing.close);

  await until(() => feed.ended && statuses.length >= 3);
  expect(feed.messages().at(-1)).toMatchObject({
    event: 'end',
    data: { status: 401, detail: expect.stringContaining('expired') },
  });
  expect(statuses.slice(0, 3)).toEqual(['live', 'reconnecting', 'live']);
  await server.issue(fixing('2024-01-02', 3.9));
  await until(() => positions.includes(1));
});

it.each([
  [{ oidcIssuer: 'https://issuer.invalid' }, 'oidcAudience'],
  [{ oidcIssuer: 'http://issuer.invalid', oidcAudience: 'rollbook' }, 'oidcIssuer'],
  [{ oidcAudience: 'rollbook' }, 'oidcIssuer'],
  [{ oidcScope: 'ledger' }, 'oidcIssuer'],
  [{ oidcIssuer: 'https://issuer.invalid', oidcAudience: 'rollbook', oidcProxy: 'ours' }, 'oidcProxy'],
])('does not start with %j', (settings, field) =>
  expect(openServer(settings)).rejects.toMatchObject({ place: { field } }),
);
