import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { BIN, Cli } from '@test/cli';
import { atTestEnd } from '@test/server';

/** A reader's shell, in a scratch folder that has the package installed and the checkout's examples and samples. */
export class Shell {
  #cli = new Cli();
  #commands = [];

  constructor() {
    const { folder } = this.#cli;
    for (const name of ['bin', 'node_modules']) mkdirSync(join(folder, name));
    for (const name of ['examples', 'test']) symlinkSync(resolve(name), join(folder, name));
    symlinkSync(resolve('.'), join(folder, 'node_modules/rollbook'));
    writeFileSync(join(folder, 'bin/rollbook'), `#!/bin/sh\nexec node "${BIN}" "$@"\n`, { mode: 0o755 });
    this.#cli.file('.curlrc', 'silent\nfail-with-body\nnoproxy = "*"\n');
  }

  /** Gives { output, status, ended }, which fill in as the command runs. If it never ends, the test's end stops it. */
  start(line) {
    const script = `exec 2>&1; set -o pipefail; touch exports; . ./exports; trap 'export -p > exports' EXIT\n`;
    const child = spawn('bash', ['-c', script + this.#withStandIns(line)], {
      cwd: this.#cli.folder,
      env: this.#env(),
      stdio: ['ignore', 'pipe', 'ignore'],
      detached: true,
    });
    const command = { output: '', status: undefined };
    child.stdout.setEncoding('utf8').on('data', (text) => (command.output += text));
    command.ended = once(child, 'close').then(([status]) => (command.status = status));
    atTestEnd(() => {
      if (command.status === undefined) process.kill(-child.pid, 'SIGKILL');
      return command.ended;
    });
    this.#commands.push(command);
    return command;
  }

  #env() {
    const { ROLLBOOK_STORE, PATH, ...env } = this.#cli.env;
    const path = [join(this.#cli.folder, 'bin'), dirname(process.execPath), PATH].join(delimiter);
    return { ...env, PATH: path, CURL_HOME: this.#cli.folder, ROLLBOOK_PORT: '0', NO_COLOR: '1' };
  }

  /** Every host in a page becomes the server that the page started, so that no example reaches any other. */
  #withStandIns(line) {
    return line
      .replace(/https?:\/\/[\w.:-]+/g, () => this.#printed(/(?<=listening on )\S+/))
      .replace('rb_…', () => this.#printed(/^rb_\S+/m))
      .replaceAll('/var/lib/rollbook', this.#cli.folder);
  }

  #printed(pattern) {
    const found = this.#commands.map(({ output }) => pattern.exec(output)?.[0]).find(Boolean);
    if (!found) throw new Error(`The page needs "rollbook serve" first, to print ${pattern}.`);
    return found;
  }
}
