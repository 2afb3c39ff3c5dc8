import { catalogue, newToken } from '@rollbook/back-office';
import { fixing } from '@test/office';
import { openServer, userOf } from '@test/server';
import { until } from '@test/until';
import { ServerModule } from '../../apps/server/src/server.module';

const HEALTH = ['/health', '/health/ready'];
const OPEN = [...HEALTH, '/v1/sign-in'];
const FOR_EVERY_ROLE = ['/v1/me', '/v1/catalogue', '/v1/openapi.json', '/v1/feed/position', '/v1/public-key'];
const FOR_CONSUMERS = [...FOR_EVERY_ROLE, '/v1/level-file', '/v1/head', '/v1/interpretations'];
const FOR_ADMINS = ['SetApprovalPolicy', 'IssueToken', 'RevokeToken'].map((type) => `/v1/commands/${type}`);

/** Every path of the OpenAPI document, and the feed of every view. */
async function everyRoute(user) {
  const { paths } = (await user.get('/v1/openapi.json')).body;
  return [
    ...Object.entries(paths).map(([path, operation]) => ({
      method: Object.keys(operation)[0].toUpperCase(),
      path: path.replace(/{.*}/, '1'),
    })),
    ...[...catalogue.views.keys()].map((view) => ({ method: 'GET', path: `/v1/feed?view=${view}` })),
  ].filter(({ path }) => !OPEN.includes(path));
}

async function pathsAnswered(status, user, routes) {
  const paths = [];
  for (const { method, path } of routes) {
    const response = await user.request(path, { method, body: method === 'POST' ? '{}' : undefined });
    await response.body.cancel();
    if (response.status === status) paths.push(path);
  }
  return paths;
}

const pathsOf = (routes) => routes.map(({ path }) => path);

describe('every route', () => {
  it('is in the OpenAPI document, so that the tests below miss none', async () => {
    const auditor = await (await openServer()).signIn('auditor-1');
    const documented = Object.keys((await auditor.get('/v1/openapi.json')).body.paths);
    const handled = Reflect.getMetadata('controllers', ServerModule).flatMap((controller) =>
      Object.getOwnPropertyNames(controller.prototype)
        .filter((name) => name !== 'constructor')
        .map((name) => [controller, controller.prototype[name]].map((part) => Reflect.getMetadata('path', part)))
        .map((parts) => `/${parts.filter((part) => part !== '/').join('/')}`),
    );
    const missing = handled.filter(
      (route) =>
        !documented.some((path) => new RegExp(`^${route.replace(/:\w+/, '[^/]+').replace('*', '\\*')}$`).test(path)),
    );
    expect(missing).toEqual(['/v1/,*', '/api-docs', '/api-docs/:file', '/*']);
  });

  it('refuses no token, an unknown token and a revoked one', async () => {
    const server = await openServer({ maxFailedSignIns: 10_000 });
    const revoked = await server.signIn('admin-1');
    const routes = [
      ...(await everyRoute(revoked)),
      { method: 'GET', path: '/v1/nothing' },
      { method: 'DELETE', path: '/v1/log/1' },
    ];
    const [{ token: id }] = (await server.api.show({ view: 'tokens' })).rows;
    await server.issue({ type: 'RevokeToken', id });

    for (const user of [userOf(server.url, ''), userOf(server.url, 'rb_unknown'), revoked]) {
      expect(await pathsAnswered(401, user, routes)).toEqual(pathsOf(routes));
    }
  });

  it('refuses the roles that may not use it, and no others', async () => {
    const server = await openServer();
    const admin = await server.signIn('admin-1');
    const routes = await everyRoute(admin);
    const forbiddenTo = async (name) => pathsAnswered(403, await server.signIn(name), routes);
    const isOfOpenView = (path) =>
      catalogue.views.get(/(?:views\/|diffs\/|view=)(.*)/.exec(path)?.[1])?.openToConsumers;

    expect(await pathsAnswered(403, admin, routes)).toEqual([]);
    expect(await forbiddenTo('operator-1')).toEqual(FOR_ADMINS);
    expect(await forbiddenTo('auditor-1')).toEqual(
      pathsOf(routes).filter((path) => /^\/v1\/(commands|batches|imports|recognitions)/.test(path)),
    );
    const closed = await forbiddenTo('consumer-1');
    expect(closed).toEqual(pathsOf(routes).filter((path) => !FOR_CONSUMERS.includes(path) && !isOfOpenView(path)));
    expect(closed).toEqual(expect.arrayContaining(['/v1/views/quotes', '/v1/views/tokens', '/v1/feed', '/metrics']));
    expect(closed).not.toContain('/v1/views/versions');
    expect(await forbiddenTo('monitor-1')).toEqual(
      pathsOf(routes).filter((path) => ![...FOR_EVERY_ROLE, '/metrics'].includes(path)),
    );
  });

  it('refuses a parameter that it does not know, and names it', async () => {
    const admin = await (await openServer()).signIn('admin-1');
    const silent = [];
    for (const { method, path } of [...(await everyRoute(admin)), ...OPEN.map((path) => ({ method: 'GET', path }))]) {
      const known = path.startsWith('/v1/diffs/') ? '&from=1' : '';
      const response = await admin.request(`${path}${path.includes('?') ? '&' : '?'}knwonAt=1${known}`, {
        method,
        body: method === 'POST' ? '{}' : undefined,
      });
      if (response.status !== 400 || !(await response.text()).includes('knwonAt')) silent.push(path);
    }
    expect(silent).toEqual([]);
  });
});

it('answers health and readiness to anyone, and tells nothing of the ledger', async () => {
  const nobody = userOf((await openServer()).url, '');
  for (const path of HEALTH) expect(await nobody.get(path)).toMatchObject({ status: 200, body: { status: 'ok' } });
  expect((await nobody.get('/v1/me')).headers['www-authenticate']).toBe('Bearer');
});

it("refuses an admin's command inside an operator's batch", async () => {
  const operator = await (await openServer()).signIn('operator-1');
  const commands = [fixing('2024-01-02', 3.9), { type: 'SetApprovalPolicy', commands: [] }];
  expect(await operator.post('/v1/batches', { commands })).toMatchObject({ status: 403 });
  expect((await operator.get('/v1/views/fixings')).body).toEqual([]);
});

it('takes the actor from the token, and never from the request', async () => {
  const operator = await (await openServer()).signIn('operator-1');
  const path = '/v1/commands/RecordFixing';
  const command = fixing('2024-01-02', 3.9);
  expect((await operator.post(path, { ...command, actor: 'operator-2' })).body).toMatchObject({ field: 'actor' });
  expect((await operator.post(`${path}?actor=operator-2`, command)).body).toMatchObject({ field: 'actor' });
  expect((await operator.post(path, command, { actor: 'operator-2' })).body.events[0].actor).toBe('operator-1');
});

it('lists in the catalogue only what the role may use', async () => {
  const server = await openServer();
  const users = [await server.signIn('operator-1'), await server.signIn('consumer-1')];
  await server.issue({ type: 'SetApprovalPolicy', commands: ['RecordFixing'] });
  const [operator, consumer] = await Promise.all(users.map(({ client }) => client.catalogue()));

  expect(operator.commands.filter((each) => each.needsApproval).map((each) => each.type)).toEqual(
    expect.arrayContaining(['RecordFixing', 'Void']),
  );
  expect(operator.commands.find(({ type }) => type === 'BookTrade').needsApproval).toBe(false);
  expect(operator.imports.kinds.map(({ kind }) => kind)).toContain('quotes');
  expect(consumer).toMatchObject({ commands: [], explainers: [], log: null, imports: null });
  expect(consumer.views.map(({ name }) => name)).toContain('versions');
  expect(consumer.views.map(({ name }) => name)).not.toContain('fixings');
});

it('keeps tokens out of the log, the metrics and the feed, even when one is sent in a URL', async () => {
  const server = await openServer();
  const admin = await server.signIn('admin-1');
  const feed = await admin.listen('/v1/feed');
  const nobody = userOf(server.url, '');
  expect((await nobody.get(`/v1/me?access_token=${admin.token}`)).status).toBe(401);
  await admin.get(`/v1/views/${admin.token}`);
  await feed.message(0);
  const metrics = await (await admin.request('/metrics')).text();
  await until(() => server.log.some((line) => line.includes('/metrics')));

  expect(server.log.join('') + metrics + feed.text).not.toContain(admin.token);
  expect(server.log.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({ route: '/v1/views/:view', status: 404, code: 'unknown-view', actor: 'admin-1' }),
  );
  expect(metrics).toContain('rollbook_refusals_total{code="no-token"} 1\n');
  expect(metrics).toContain('rollbook_open_feeds 1\n');
  expect(metrics).toContain('rollbook_log_position 1\n');
});

it('stops a token when it expires, and ends its feeds', async () => {
  let now = '2024-06-03T09:00:00.000Z';
  const server = await openServer({ clock: () => now });
  const expiresAt = '2024-06-03T17:00:00.000Z';
  const { secret, command } = newToken({ name: 'auditor-1', role: 'auditor' });
  await server.issue({ ...command, expiresAt });
  const auditor = userOf(server.url, secret);
  expect((await auditor.client.me()).expiresAt).toBe(expiresAt);
  const feed = await auditor.listen('/v1/feed/position');

  now = expiresAt;
  expect((await auditor.get('/v1/me')).body).toMatchObject({ status: 401, detail: expect.stringContaining('expired') });
  expect(await feed.message(1)).toMatchObject({ event: 'end', data: { code: 'invalid-token' } });
});

it('lets the pages of named origins call it, feeds and refusals included, and no others', async () => {
  const origin = 'https://risk.example.com';
  const server = await openServer({ allowOrigins: `http://localhost:3000, ${origin}/` });
  const auditor = await server.signIn('auditor-1');
  const headersOf = async (user, path, options) => {
    const response = await user.request(path, options);
    await response.body?.cancel();
    return Object.fromEntries(response.headers);
  };
  const asking = { method: 'OPTIONS', headers: { origin, 'access-control-request-method': 'POST' } };
  expect(await headersOf(userOf(server.url, ''), '/v1/batches', asking)).toMatchObject({
    'access-control-allow-origin': origin,
    'access-control-allow-headers': expect.stringContaining('Authorization'),
  });
  for (const path of ['/v1/views/fixings', '/v1/feed', '/v1/nothing']) {
    expect(await headersOf(auditor, path, { headers: { origin } })).toMatchObject({
      'access-control-allow-origin': origin,
      'access-control-expose-headers': expect.stringContaining('Rollbook-Known-At'),
      vary: expect.stringContaining('Origin'),
    });
  }
  const ofOther = await headersOf(auditor, '/v1/me', { headers: { origin: 'https://other.example.com' } });
  expect(ofOther).not.toHaveProperty('access-control-allow-origin');
  for (const allowOrigins of ['*', 'https://*.example.com', `${origin}/page`, 'risk.example.com'])
    await expect(openServer({ allowOrigins })).rejects.toMatchObject({ place: { field: 'allowOrigins' } });
});
