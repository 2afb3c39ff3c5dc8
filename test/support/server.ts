import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { newToken } from '@rollbook/back-office';
import { RollbookClient } from '@rollbook/client';
import { startServer } from '@rollbook/server';
import { BIN, scratchFolder } from './cli';
import { until } from './until';

const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

/** Runs when the test ends, before whatever was registered earlier. */
export const atTestEnd = (cleanUp) => void cleanUps.push(cleanUp);

/** Someone with a token, who calls through the typed client or with plain requests. */
export function userOf(url, token) {
  const client = new RollbookClient({ url, token });
  const request = (path, { headers = {}, ...options } = {}) =>
    fetch(url + path, { ...options, headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers } });
  const answer = async (path, options = {}) => {
    const response = await request(path, options);
    return { status: response.status, headers: Object.fromEntries(response.headers), body: await response.json() };
  };
  return {
    token,
    client,
    request,
    get: answer,
    post: (path, body, headers = {}) =>
      answer(path, { method: 'POST', headers, body: typeof body === 'string' ? body : JSON.stringify(body) }),

    /** Keeps what the client's subscription to a view gives. */
    subscribe(view, options = {}) {
      const seen = { copy: undefined, messages: [], errors: [] };
      const onChange = (copy, changes) => void (seen.messages.push(changes), (seen.copy = copy));
      const subscription = client.subscribe(view, onChange, {
        onError: (error) => seen.errors.push(error),
        ...options,
      });
      atTestEnd(subscription.close);
      return Object.assign(seen, subscription);
    },

    /** One connection to a feed, read with no help from the client. */
    async listen(path, headers = {}) {
      const connection = new AbortController();
      atTestEnd(() => connection.abort());
      const response = await request(path, { headers, signal: connection.signal });
      const feed = {
        status: response.status,
        text: '',
        ended: false,
        close: () => connection.abort(),
        messages: () =>
          [...feed.text.matchAll(/^event: (.*)\ndata: (.*)\n(?:id: (.*)\n)?\n/gm)].map(([, event, data, id]) => ({
            event,
            id,
            data: JSON.parse(data),
          })),
        message: (index) => until(() => feed.messages()[index]),
      };
      const keep = new WritableStream({ write: (text) => void (feed.text += text) });
      const end = () => (feed.ended = true);
      response.body.pipeThrough(new TextDecoderStream()).pipeTo(keep).then(end, end);
      return feed;
    },
  };
}

/** A server in this process, on a free port and a ledger of its own. It closes when the test ends. */
export async function openServer(settings = {}) {
  const log = [];
  const options = {
    store: join(scratchFolder(), 'ledger.db'),
    port: 0,
    logStream: { write: (line) => log.push(line) },
    ...settings,
  };
  let running = await startServer(options);
  atTestEnd(() => running.close());
  const server = {
    url: running.url,
    store: options.store,
    log,
    close: () => running.close(),
    /** The ledger as an admin, without going through HTTP. */
    get api() {
      return running.backOffice.apiFor({ name: 'set-up', role: 'admin' });
    },
    issue: (...inputs) => server.api.submit({ commands: inputs.map((input) => ({ input })) }),
    async signIn(name, role = name.replace(/-\d+$/, '')) {
      const { secret, command } = newToken({ name, role });
      await server.issue(command);
      return userOf(server.url, secret);
    },
    async restart(changes = {}) {
      await running.close();
      running = await startServer({ ...options, ...changes });
      server.url = running.url;
    },
  };
  return server;
}

/** A Node program in another process, which is killed when the test ends if it still runs. */
export function spawnNode(args, env) {
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'pipe'] });
  const program = {
    stdout: '',
    stderr: '',
    hasExited: () => child.exitCode !== null,
    exited: once(child, 'close').then(([status]) => status),
    stop: (signal = 'SIGTERM') => (child.kill(signal), program.exited),
  };
  child.stdout.on('data', (text) => (program.stdout += text));
  child.stderr.on('data', (text) => (program.stderr += text));
  atTestEnd(() => program.stop('SIGKILL'));
  return program;
}

/** The built `rollbook serve` on a free port, once it is listening. */
export async function spawnServer(env, ...flags) {
  const program = spawnNode([BIN, 'serve', '--port', '0', ...flags], env);
  await until(() => program.stdout.endsWith('\n') || program.hasExited());
  const url = /http:\S+/.exec(program.stdout)?.[0];
  if (!url) throw new Error(`rollbook serve did not start: ${program.stderr}`);
  return Object.assign(program, { url });
}
