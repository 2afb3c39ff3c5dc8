import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { BIN, scratchFolder } from '@test/cli';

const CHECKOUT = resolve(__dirname, '../..');
const application = scratchFolder();

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: application, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

/** Unpacks the package, and links only the dependencies that it declares, so that no registry is needed. */
function installPackage() {
  const pack = ['pack', '--silent', '--ignore-scripts', '--pack-destination', application];
  const tarball = execFileSync('npm', pack, { cwd: CHECKOUT, encoding: 'utf8' }).trim();
  const installed = join(application, 'node_modules/rollbook');
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['-xzf', join(application, tarball), '-C', installed, '--strip-components=1']);
  const { dependencies } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  for (const name of [...Object.keys(dependencies), '@types/node']) {
    mkdirSync(dirname(join(application, 'node_modules', name)), { recursive: true });
    symlinkSync(join(CHECKOUT, 'node_modules', name), join(application, 'node_modules', name), 'junction');
  }
  cpSync(join(installed, 'examples/nest'), application, { recursive: true });
}

const MISTAKES = `
  import { RollSeries, type SeriesRolled } from 'rollbook/nest';
  // @ts-expect-error A command's field is misspelt.
  new RollSeries({ family: 'CDX.NA.HY', series: 34, date: '2020-03-27', constituants: [] });
  // @ts-expect-error An event's field is misspelt.
  export const familyOf = (event: SeriesRolled) => event.data.famly;`;

const TSC = join(CHECKOUT, 'node_modules/typescript/bin/tsc');

beforeAll(installPackage);

it("the package's own declarations compile under strict, with only the dependencies that it declares", () => {
  mkdirSync(join(application, 'strict'));
  const file = join(application, 'strict/imports.ts');
  writeFileSync(file, ['', '/client', '/pricing', '/nest'].map((entry) => `import 'rollbook${entry}';`).join('\n'));
  const flags = '--ignoreConfig --noEmit --strict --module node16 --types node';
  expect(node(TSC, ...flags.split(' '), file)).toEqual({ status: 0, output: '' });
});

it('the Nest example compiles and runs from the packed package, and its projection resumes with no gap', () => {
  writeFileSync(join(application, 'mistakes.ts'), MISTAKES);
  expect(node(TSC)).toEqual({ status: 0, output: '' });

  const versions = 'Version 1 has the factor 1.\nVersion 2 has the factor 0.75.\n';
  expect(node('dist/main.js')).toEqual({ status: 0, output: `index-service rolled CDX.NA.HY 34.\n${versions}` });

  const fixing = 'record-fixing --name ESTR --date 2024-05-02 --value 3.9 --store bank.db --actor operator-1';
  expect(node(BIN, ...fixing.split(' ')).status).toBe(0);
  expect(node('dist/main.js')).toEqual({ status: 0, output: versions });
  expect(JSON.parse(readFileSync(join(application, 'event-counts.json'), 'utf8')).counts).toMatchObject({
    SeriesRolled: 1,
    AuctionRecoverySet: 1,
    FixingRecorded: 1,
  });
});
