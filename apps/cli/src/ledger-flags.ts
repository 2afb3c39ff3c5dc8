import { userInfo } from 'node:os';
import { type Principal } from '@rollbook/back-office';
import { Refusal } from '@rollbook/conventions';
import { Field, readFields, text } from '@rollbook/declarations';
import { type Command, Option } from 'commander';

const DEFAULT_STORE = 'rollbook.db';

const writers = new WeakSet<Command>();

class Identity {
  @Field(text(), 'Who is acting.')
  actor!: string;
}

function addLedgerFlag(command: Command, flags: string, description: string): Command {
  return command.addOption(new Option(flags, description).helpGroup('Ledger:'));
}

/** For what needs the store itself, and cannot go through a server. */
export function addStoreFlag(command: Command): Command {
  const description = `A file, or an esdb:// address. Default: ROLLBOOK_STORE, else ${DEFAULT_STORE}.`;
  return addLedgerFlag(command, '--store <address>', description);
}

/** Adds the flags that say which ledger, and for commands that write, who is acting. */
export function addLedgerFlags(command: Command, { writes = false } = {}): Command {
  addStoreFlag(command);
  if (writes) {
    writers.add(command);
    addLedgerFlag(command, '--actor <name>', 'Who the events name. Default: ROLLBOOK_ACTOR, else your login.');
  }
  addLedgerFlag(command, '--server <url>', 'Act through this server, and not on a store. Default: ROLLBOOK_SERVER.');
  return addLedgerFlag(
    command,
    '--token <token>',
    'For the server. Default: ROLLBOOK_TOKEN, which keeps it out of your history.',
  );
}

/** Only a subcommand that writes starts a ledger. For any other, a missing one is a mistyped path. */
export function mayCreateLedger(command: Command): boolean {
  return command.name() === 'restore' || writers.has(command);
}

/** A ledger flag, whether it was given before or after the subcommand. */
export function flagOf(command: Command, name: string): string | undefined {
  const value = command.getOptionValue(name) as string | undefined;
  return value ?? (command.parent ? flagOf(command.parent, name) : undefined);
}

/** The flag, else its variable in the environment. */
export function settingOf(command: Command, name: string): string | undefined {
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
  const { actor } = readFields(Identity, { actor: settingOf(command, 'actor') ?? login() });
  return { name: actor, role: 'admin', credential: `login:${login()}` };
}

/** Undefined where the store is to be opened here. A flag counts for more than the environment. */
export function serverOf(command: Command): string | undefined {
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
