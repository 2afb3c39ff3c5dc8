import { userInfo } from 'node:os';
import { type BackOffice, type Desk, openLedger, type Principal } from '@rollbook/back-office';
import { Field, readFields, text } from '@rollbook/declarations';
import { type Command, Option } from 'commander';

const DEFAULT_STORE = 'rollbook.db';

class Identity {
  @Field(text(), 'Who is acting.')
  actor!: string;
}

/** Adds the flags that say which ledger, and for commands that write, who is acting. */
export function addLedgerOptions(command: Command, { writes = false } = {}): Command {
  const add = (flags: string, description: string): Command =>
    command.addOption(new Option(flags, description).helpGroup('Ledger:'));
  add('--store <address>', `A file, or an esdb:// address. Default: ROLLBOOK_STORE, else ${DEFAULT_STORE}.`);
  if (writes) add('--actor <name>', 'Who the events name. Default: ROLLBOOK_ACTOR, else your login.');
  return command;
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

export async function withBackOffice<Result>(
  command: Command,
  work: (backOffice: BackOffice) => Promise<Result>,
): Promise<Result> {
  const { backOffice, close } = await openLedger(storeAddressOf(command));
  try {
    return await work(backOffice);
  } finally {
    await close();
  }
}

export function withDesk<Result>(command: Command, work: (desk: Desk) => Promise<Result>): Promise<Result> {
  return withBackOffice(command, (backOffice) => work(backOffice.deskOf(localPrincipal(command))));
}
