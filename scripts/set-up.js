// Brings a checkout up to date: installs what is missing, and builds what is stale.
// With --for-packing it leaves the SQLite driver uncompiled, as a package does not carry it.
const { spawnSync } = require('node:child_process');
const { existsSync, readdirSync, readFileSync, statSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

process.chdir(join(__dirname, '..'));

const BUILT = 'dist/.built';
const forPacking = process.argv.includes('--for-packing');
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function npm(...args) {
  // A global install from git passes its own settings down, and they would send these packages elsewhere.
  const settings = /^npm_config_(global|prefix|location|omit|dry_run|allow_scripts)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !settings.test(name)));
  const { status } = spawnSync('npm', args, { stdio: ['ignore', 2, 2], env, shell: process.platform === 'win32' });
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
  const { dependencies, devDependencies } = readJson('package.json');
  const locked = readJson('package-lock.json').packages;
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    return (
      existsSync(`${folder}/package.json`) && readJson(`${folder}/package.json`).version === locked[folder].version
    );
  });
}

function driverLoads() {
  return spawnSync(process.execPath, ['-e', "new (require('better-sqlite3'))(':memory:')"]).status === 0;
}

function isBuilt() {
  if (!existsSync(BUILT)) return false;
  const sources = ['apps', 'libs'].flatMap((root) =>
    readdirSync(root, { recursive: true }).map((path) => join(root, path)),
  );
  const builtAt = statSync(BUILT).mtimeMs;
  return [...sources, 'package-lock.json'].every(
    (path) => path.endsWith('.spec.ts') || statSync(path).mtimeMs < builtAt,
  );
}

if (!isInstalled()) {
  console.error('Installing packages.');
  npm('ci', '--include=dev', '--ignore-scripts');
}
if (!forPacking && !driverLoads()) {
  console.error('Setting up the SQLite driver. Where it must be compiled, this takes about two minutes, once.');
  npm('rebuild', 'better-sqlite3');
}
if (!isBuilt()) {
  console.error('Building.');
  npm('run', '--silent', 'build');
  writeFileSync(BUILT, '');
}
