import { type BackOffice, newToken, TokenIssued } from '@rollbook/back-office';
import { fieldsOf } from '@rollbook/declarations';
import { type RunningServer, type ServerOptions, ServerSettings, startServer } from '@rollbook/server';
import { type Command } from 'commander';
import { addFieldFlags } from '../flags';
import { addExamples } from '../help';
import { kebabCase } from '../kebab-case';
import { addStoreFlag, localPrincipal, storeAddressOf } from '../ledger-flags';
import { print } from '../output/streams';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** The manual promises an exit within 8 seconds. */
const LONGEST_SHUTDOWN_MS = 7500;

/** This is safe at any moment, as a batch is stored whole or not at all. */
function exitAtOnce(): void {
  const line = { level: 'warn', time: new Date().toISOString(), msg: 'stopped without waiting for the store' };
  process.stderr.write(`${JSON.stringify(line)}\n`);
  process.exit(1);
}

/** Runs a server until Ctrl-C or SIGTERM, then shuts it down cleanly. A second signal ends the process at once. */
export async function serveUntilSignal(
  options: ServerOptions,
  onListening: (server: RunningServer) => void | Promise<void>,
): Promise<void> {
  const server = await startServer(options);
  let stop = (): void => undefined;
  const signalled = new Promise<void>((resolve) => (stop = resolve));
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    await onListening(server);
    await signalled;
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
    const deadline = setTimeout(exitAtOnce, LONGEST_SHUTDOWN_MS);
    await server.close().finally(() => clearTimeout(deadline));
  }
}

/** Adds a flag for each of the server's settings. Returns the way to read them, with the environment's beneath. */
export function addServerFlags(command: Command): () => Partial<ServerSettings> {
  const flags = addFieldFlags(command, ServerSettings);
  return () => {
    const variables = [...fieldsOf(ServerSettings).keys()].flatMap((name) => {
      const value = process.env[`ROLLBOOK_${kebabCase(name).replaceAll('-', '_').toUpperCase()}`];
      return value ? [[name, value] as const] : [];
    });
    return { ...Object.fromEntries(variables), ...flags() };
  };
}

/** Without this, nobody could sign in to a ledger that has never had a token. Gives the lines to print. */
async function firstAdminToken(backOffice: BackOffice, command: Command): Promise<string[]> {
  if ((await backOffice.facts()).all(TokenIssued).length > 0) return [];
  const { secret, command: input } = newToken({ name: 'admin', role: 'admin' });
  const { proposal } = await backOffice.apiFor(localPrincipal(command)).submit({ commands: [{ input }] });
  const condition = proposal === null ? '' : ` It works once a second person approves proposal ${proposal}.`;
  return [`Sign in with this admin token, which cannot be shown again.${condition}`, secret];
}

export function addServe(program: Command): void {
  const command = program
    .command('serve')
    .summary('Serve the console, the HTTP API and the feeds.')
    .description(
      'Serve the console, the HTTP API and the feeds. A ledger with no token yet gets one for an admin. ' +
        'Each setting can come from the environment too: --max-rate as ROLLBOOK_MAX_RATE.',
    );
  const settings = addServerFlags(command);
  addStoreFlag(command);
  addExamples(command, 'serve', 'serve --host 0.0.0.0 --port 9000');

  command.action(() =>
    serveUntilSignal({ store: storeAddressOf(command), ...settings() }, async ({ url, backOffice }) => {
      print([`Rollbook is listening on ${url}`, ...(await firstAdminToken(backOffice, command))].join('\n'));
    }),
  );
}
