import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@test/cli';
import { openServer, userOf } from '@test/server';

const PAGE = '<!doctype html><title>Console</title>';

async function visitorOfConsole() {
  const folder = scratchFolder();
  const consoleFolder = join(folder, 'console');
  mkdirSync(join(consoleFolder, 'assets'), { recursive: true });
  writeFileSync(join(consoleFolder, 'index.html'), PAGE);
  writeFileSync(join(consoleFolder, 'assets/main-1a2b.js'), 'export {};');
  writeFileSync(join(folder, 'beside.txt'), 'Not of the console');
  return userOf((await openServer({ consoleFolder })).url, '');
}

describe('the console', () => {
  it('has its page at every path outside the API, and no file outside its folder', async () => {
    const visitor = await visitorOfConsole();
    for (const path of [
      '/',
      '/indices/CDX.NA.HY/34?knownAt=12',
      '/books/Desk%20A',
      '/..%2Fbeside.txt',
      `/books/${'x'.repeat(200)}`,
    ]) {
      const response = await visitor.request(path, { headers: { accept: 'text/html' } });
      expect([path, await response.text(), response.headers.get('cache-control')]).toEqual([path, PAGE, 'no-cache']);
    }
  });

  it('does not let a mistyped probe pass on its page', async () => {
    const visitor = await visitorOfConsole();
    const statusOf = async (path, accept = '*/*') => (await visitor.request(path, { headers: { accept } })).status;
    for (const path of ['/healthz', '/health/', '/health/live', '/metrics/', '/readyz'])
      expect([path, await statusOf(path, 'text/html')]).toEqual([path, 404]);
    expect([await statusOf('/helth'), await statusOf('/'), await statusOf('/books/trade')]).toEqual([404, 200, 200]);
  });

  it('has assets that may be kept, and no page in place of a missing one', async () => {
    const visitor = await visitorOfConsole();
    const { headers } = await visitor.request('/assets/main-1a2b.js');
    expect(headers.get('content-type')).toContain('javascript');
    expect(headers.get('cache-control')).toContain('immutable');
    expect((await visitor.get('/assets/main-old.js')).status).toBe(404);
  });

  it('is served under a strict content security policy', async () => {
    const headers = Object.fromEntries((await (await visitorOfConsole()).request('/')).headers);
    const policy = headers['content-security-policy'];
    expect(policy.split(';')).toEqual(
      expect.arrayContaining(["default-src 'none'", "script-src 'self'", "style-src 'self'", "frame-ancestors 'none'"]),
    );
    expect(policy).not.toMatch(/unsafe|http|\*/);
    expect(headers).toMatchObject({ 'x-content-type-options': 'nosniff', 'referrer-policy': 'no-referrer' });
  });

  it('says so where it has not been built', async () => {
    const visitor = userOf((await openServer({ consoleFolder: scratchFolder() })).url, '');
    expect((await visitor.get('/')).body).toMatchObject({
      code: 'console-not-built',
      detail: expect.stringContaining('npm run build'),
    });
  });
});

it("serves every file of the API's reference page itself, and the document only to a token", async () => {
  const visitor = userOf((await openServer()).url, '');
  const page = await (await visitor.request('/api-docs')).text();
  const files = [...page.matchAll(/(?:src|href)="(?!data:)(.*?)"/g)].map(([, path]) => path);
  expect(files).toEqual(['/api-docs/swagger-ui.css', '/api-docs/swagger-ui-bundle.js', '/api-docs/sign-in.js']);
  for (const path of files) {
    const response = await visitor.request(path);
    expect([path, response.status, (await response.text()).length > 0]).toEqual([path, 200, true]);
  }
  expect((await visitor.get('/v1/openapi.json')).status).toBe(401);
});
