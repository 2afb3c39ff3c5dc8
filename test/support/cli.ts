import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const BIN = resolve(__dirname, '../../dist/apps/cli/bin/rollbook.js');

const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A folder that is removed when the test file ends. */
export function scratchFolder() {
  folders.push(mkdtempSync(join(tmpdir(), 'rollbook-test-')));
  return folders.at(-1);
}

export const jsonLines = (items) => items.map((item) => `${JSON.stringify(item)}\n`).join('');

/** The built CLI, in a scratch folder with a ledger of its own. */
export class Cli {
  folder = scratchFolder();
  store = join(this.folder, 'ledger.db');

  get env() {
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('ROLLBOOK_'));
    return { ...Object.fromEntries(inherited), ROLLBOOK_STORE: this.store, ROLLBOOK_ACTOR: 'operator-1' };
  }

  /** Gives { status, stdout, stderr }. */
  run(args, { input = undefined, env = {} } = {}) {
    const options = { cwd: this.folder, encoding: 'utf8', input, env: { ...this.env, ...env }, maxBuffer: 1 << 28 };
    const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], options);
    return { status, stdout, stderr };
  }

  /** Gives standard output, and throws unless the exit status is 0. */
  ok(args, options) {
    const { status, stdout, stderr } = this.run(args, options);
    if (status !== 0) throw new Error(`rollbook ${args.join(' ')} exited with ${status}: ${stderr}`);
    return stdout;
  }

  json(args, options) {
    return JSON.parse(this.ok([...args, '--format', 'json'], options));
  }

  apply(commands, ...flags) {
    return this.json(['apply', '-', ...flags], { input: jsonLines(commands) });
  }

  file(name, content) {
    writeFileSync(join(this.folder, name), content);
    return join(this.folder, name);
  }
}
