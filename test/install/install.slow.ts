import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { scratchFolder } from '@test/cli';

// Each install may compile the SQLite driver.
jest.setTimeout(30 * 60_000);

const CHECKOUT = resolve(__dirname, '../..');
const GLOBAL = ['install', '--global', '--allow-scripts=better-sqlite3'];
const ofThisRun = /^(npm_(package|lifecycle)_|npm_config_local_prefix|ROLLBOOK_)/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ofThisRun.test(name)));
const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1 << 28 });

let tarball;
beforeAll(() => {
  const folder = scratchFolder();
  tarball = join(folder, run(CHECKOUT, 'npm', 'pack', '--silent', '--pack-destination', folder).trim());
});

async function servedPages(bin, folder) {
  const server = spawn(bin, ['serve', '--port', '0', '--store', 'rollbook-demo.db'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  try {
    const lines = createInterface(server.stdout)[Symbol.asyncIterator]();
    const [listening, , token] = [await lines.next(), await lines.next(), await lines.next()].map(({ value }) => value);
    const get = (path) =>
      fetch(/http:\S+/.exec(listening)[0] + path, { headers: { authorization: `Bearer ${token}` } });
    const script = await get(/src="([^"]+\.js)"/.exec(await (await get('/')).text())[1]);
    return {
      scriptType: script.headers.get('content-type'),
      benchmarks: await (await get('/v1/views/benchmarks')).json(),
    };
  } finally {
    server.kill();
    await once(server, 'exit');
  }
}

it.each([
  ['npm pack', () => [tarball]],
  ['a git URL', () => ['--install-links', `git+${pathToFileURL(CHECKOUT)}`]],
])('installed from %s, it runs the demo and serves the console', async (_, source) => {
  const folder = scratchFolder();
  run(folder, 'npm', ...GLOBAL, '--prefix', folder, ...source());
  const bin = join(folder, 'bin/rollbook');
  expect(run(folder, bin, 'demo')).toContain('436,250.00');
  const { scriptType, benchmarks } = await servedPages(bin, folder);
  expect([scriptType, benchmarks.length]).toEqual([expect.stringContaining('javascript'), 4]);
});

it('pricing, the client and their types can be imported, with no install script run', () => {
  const folder = scratchFolder();
  run(folder, 'npm', 'install', '--prefix', folder, '--ignore-scripts', tarball, '@types/node@20');
  const program = `
    import { Refusal, type Outcome } from 'rollbook';
    import { RollbookClient } from 'rollbook/client';
    import { type Cds, upfrontFromSpread } from 'rollbook/pricing';
    const cds: Cds = { tradeDate: '2020-11-10', maturity: '2025-12-20', couponBp: 500, recovery: 0.3, discount: 0.004 };
    // @ts-expect-error The types are real ones.
    const status: Outcome['status'] = 'nonsense';
    console.log(upfrontFromSpread(cds, 332.8).toFixed(9), RollbookClient.name, Refusal.name);`;
  for (const ending of ['mts', 'cts']) writeFileSync(join(folder, `use.${ending}`), program);
  run(
    folder,
    join(CHECKOUT, 'node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'node16',
    '--types',
    'node',
    'use.mts',
    'use.cts',
  );
  for (const file of ['use.mjs', 'use.cjs'])
    expect(run(folder, process.execPath, file)).toBe('-0.076036633 RollbookClient Refusal\n');
});

it("Node 20, 22 and 24 replay the demo's ledger to the same digest", () => {
  const folder = scratchFolder();
  const rollbook = (...args) =>
    run(folder, process.execPath, join(CHECKOUT, 'dist/apps/cli/bin/rollbook.js'), ...args, '--store', 'demo.db');
  rollbook('demo');
  writeFileSync(join(folder, 'demo.jsonl'), rollbook('export'));
  const { digest } = JSON.parse(rollbook('verify', '--format', 'json'));

  for (const major of [20, 22, 24]) {
    const node = join(folder, `node-${major}`);
    run(folder, 'micromamba', 'create', '--yes', '--prefix', node, '--channel', 'conda-forge', `nodejs=${major}`);
    const replay = run(folder, join(node, 'bin/node'), join(__dirname, 'digest-of-export.js'), 'demo.jsonl');
    expect(replay).toBe(`${major} ${digest}\n`);
  }
});
