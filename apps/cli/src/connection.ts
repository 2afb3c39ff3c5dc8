import { userInfo } from 'node:os';
import {
  type BackOffice,
  type Desk,
  importFile,
  type ImportReport,
  type ImportRequest,
  openLedger,
  type Principal,
} from '@rollbook/back-office';
import { RollbookClient, RollbookError } from '@rollbook/client';
import { Refusal } from '@rollbook/conventions';
import { Field, readFields, text } from '@rollbook/declarations';
import { type Command, Option } from 'commander';

const DEFAULT_STORE = 'rollbook.db';

class Identity {
  @Field(text(), 'Who is acting.')
  actor!: string;
}

function addLedgerOption(command: Command, flags: string, description: string): Command {
  return command.addOption(new Option(flags, description).helpGroup('Ledger:'));
}

/** For what needs the store itself, and cannot go through a server. */
export function addStoreOption(command: Command): Command {
  const description = `A file, or an esdb:// address. Default: ROLLBOOK_STORE, else ${DEFAULT_STORE}.`;
  return addLedgerOption(command, '--store <address>', description);
}

/** Adds the flags that say which ledger, and for commands that write, who is acting. */
export function addLedgerOptions(command: Command, { writes = false } = {}): Command {
  addStoreOption(command);
  if (writes)
    addLedgerOption(command, '--actor <name>', 'Who the events name. Default: ROLLBOOK_ACTOR, else your login.');
  addLedgerOption(command, '--server <url>', 'Act through this server, and not on a store. Default: ROLLBOOK_SERVER.');
  return addLedgerOption(
    command,
    '--token <token>',
    'For the server. Default: ROLLBOOK_TOKEN, which keeps it out of your history.',
  );
}

/** A ledger flag, whether it was given before or after the subcommand. */
export function flagOf(command: Command, name: string): string | undefined {
  const value = command.getOptionValue(name) as string | undefined;
  return value ?? (command.parent ? flagOf(command.parent, name) : undefined);
}

function settingOf(command: Command, name: string): string | undefined {
  const fromEnvironment = process.env[`ROLLBOOK_${name.toUpperCase()}`];
  return flagOf(command, name) ?? (fromEnvironment === '' ? undefined : fromEnvironment);
}

export function storeAddressOf(command: Command): string {
  return settingOf(command, 'store') ?? DEFAULT_STORE;
}

function login(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under a user id that has no name.
    return `uid-${process.getuid?.() ?? 0}`;
  }
}

/** Whoever can open the store can do anything to it, so the role is admin. */
export function localPrincipal(command: Command): Principal {
  return { name: readFields(Identity, { actor: settingOf(command, 'actor') ?? login() }).actor, role: 'admin' };
}

/** Undefined where the store is to be opened here. A flag counts for more than the environment. */
function serverOf(command: Command): string | undefined {
  const server = flagOf(command, 'store') === undefined ? settingOf(command, 'server') : flagOf(command, 'server');
  const misplaced = server === undefined ? ['token'] : ['store', 'actor'];
  const field = misplaced.find((name) => flagOf(command, name) !== undefined);
  if (field === undefined) return server;
  const message =
    server === undefined
      ? '--token is for a server. Give --server too, or leave it out.'
      : `--${field} cannot be used with a server, which has its own store and takes the actor from the token.`;
  throw new Refusal('conflicting-flags', message, { field });
}

async function withClient<Result>(
  command: Command,
  server: string,
  work: (client: RollbookClient) => Promise<Result>,
): Promise<Result> {
  if (!/^https?:\/\/[^@?#]+$/i.test(server) || !URL.canParse(server)) {
    throw new Refusal('invalid-field', '--server must be a URL such as http://127.0.0.1:8080.', { field: 'server' });
  }
  const token = settingOf(command, 'token');
  if (token === undefined) {
    throw new Refusal('no-token', 'A server needs a token. Set ROLLBOOK_TOKEN, or give --token.', { field: 'token' });
  }
  try {
    return await work(new RollbookClient({ url: server, token }));
  } catch (error) {
    if (!(error instanceof RollbookError)) throw error;
    throw new Refusal(error.code, error.message, { field: error.field, line: error.line }, error.problems);
  }
}

export async function withBackOffice<Result>(
  command: Command,
  work: (backOffice: BackOffice) => Promise<Result>,
): Promise<Result> {
  if (serverOf(command) !== undefined) {
    const message = `${command.name()} needs the store itself, and cannot go through a server. Give --store, and not --server.`;
    throw new Refusal('needs-store', message, { field: 'server' });
  }
  const { backOffice, close } = await openLedger(storeAddressOf(command));
  try {
    return await work(backOffice);
  } finally {
    await close();
  }
}

/** What can be done alike on a store and through a server. */
export interface ImportingDesk extends Desk {
  importFile(request: ImportRequest): Promise<ImportReport>;
}

export function withDesk<Result>(command: Command, work: (desk: ImportingDesk) => Promise<Result>): Promise<Result> {
  const server = serverOf(command);
  if (server !== undefined) return withClient(command, server, work);
  const principal = localPrincipal(command);
  return withBackOffice(command, (backOffice) =>
    work({ ...backOffice.deskOf(principal), importFile: (request) => importFile(backOffice, principal, request) }),
  );
}
