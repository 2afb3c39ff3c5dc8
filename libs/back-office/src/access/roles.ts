import { nameKey, Refusal } from '@rollbook/conventions';
import { type CommandDeclaration, type ViewDeclaration } from '@rollbook/declarations';

export const ROLES = ['admin', 'operator', 'auditor', 'consumer', 'monitor'] as const;
export type Role = (typeof ROLES)[number];

/** Who is acting. The name is the person: it goes on every event, and four eyes need two of them. */
export interface Principal {
  readonly name: string;
  readonly role: Role;
  /** What they signed in with. It goes on every event, so it must be no secret. */
  readonly credential?: string;
  /** Set where people can also sign in through an identity provider, so that the ledger's tokens are not everyone. */
  readonly providerAdmitsOthers?: boolean;
}

/** Characters that do not show on a screen. The last is the empty Braille pattern. */
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cf}\p{Cc}\u2800]/gu;

/** Names with one key are one person: case, spacing and characters that do not show are set aside. */
export const personKey = (name: string): string => nameKey(name.replace(INVISIBLE, ''));

export function mayIssue({ role }: Principal, command?: CommandDeclaration): boolean {
  return role === 'admin' || (role === 'operator' && command?.adminOnly !== true);
}

/**
 * Whether someone may read a view. With no view, it asks about the log, explanations and all else that is closed to
 * consumers.
 */
export function mayRead({ role }: Principal, view?: ViewDeclaration): boolean {
  return role === 'consumer' ? view?.openToConsumers === true : role !== 'monitor';
}

export function requireMayIssue(principal: Principal, command?: CommandDeclaration): void {
  if (mayIssue(principal, command)) return;
  const needed = command?.adminOnly ? 'admin' : 'operator';
  throw new Refusal(
    'forbidden',
    `The ${principal.role} role may not issue ${command?.type ?? 'commands'}. That needs the ${needed} role.`,
  );
}

export function requireMayRead(principal: Principal, view?: ViewDeclaration): void {
  if (mayRead(principal, view)) return;
  const readable = principal.role === 'monitor' ? "a server's metrics" : 'index data and published levels';
  const needed = view?.openToConsumers ? 'consumer' : 'auditor';
  throw new Refusal('forbidden', `The ${principal.role} role reads only ${readable}. This needs the ${needed} role.`);
}

export function requireMayMonitor(principal: Principal): void {
  if (principal.role === 'monitor' || mayRead(principal)) return;
  throw new Refusal('forbidden', `The ${principal.role} role may not read metrics. That needs the monitor role.`);
}
