import { spawnSync } from 'node:child_process';
import { copyFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { scratchFolder } from '@test/cli';
import { openServer } from '@test/server';

const MODULES = resolve(__dirname, '../../node_modules');

function run(program, args, cwd) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(MODULES, program), ...args], {
    cwd,
    encoding: 'utf8',
  });
  return status === 0 ? 'passed' : stdout + stderr;
}

it("catches misspelt names in the client's calls, and compiles what the first release's client did", () =>
  expect(run('typescript/bin/tsc', ['-p', 'types'], __dirname)).toBe('passed'));

it('has an OpenAPI document from which a generated client compiles under strict, with no cast', async () => {
  const folder = scratchFolder();
  const { body } = await (await (await openServer()).signIn('consumer-1')).get('/v1/openapi.json');
  writeFileSync(join(folder, 'api.json'), JSON.stringify(body));
  symlinkSync(MODULES, join(folder, 'node_modules'), 'junction');
  copyFileSync(join(__dirname, 'types/generated-client-user.ts'), join(folder, 'user.mts'));
  expect(run('openapi-typescript/bin/cli.js', ['api.json', '-o', 'api.ts'], folder)).toBe('passed');
  const flags = '--strict --noEmit --skipLibCheck --module node16 --target es2022';
  expect(run('typescript/bin/tsc', [...flags.split(' '), 'user.mts'], folder)).toBe('passed');
});
