import { Refusal } from '@rollbook/conventions';
import { type CommandDeclaration, type ViewDeclaration } from '@rollbook/declarations';

export const ROLES = ['admin', 'operator', 'auditor', 'consumer'] as const;
export type Role = (typeof ROLES)[number];

/** Who is acting. The name is the person: it goes on every event, and four eyes need two of them. */
export interface Principal {
  readonly name: string;
  readonly role: Role;
}

export function mayIssue({ role }: Principal, command?: CommandDeclaration): boolean {
  return role === 'admin' || (role === 'operator' && command?.adminOnly !== true);
}

/** With no view: the log, explanations and everything else that is not open to consumers. */
export function mayRead({ role }: Principal, view?: ViewDeclaration): boolean {
  return role !== 'consumer' || view?.openToConsumers === true;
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
  throw new Refusal(
    'forbidden',
    'The consumer role reads only index data and published levels. This needs the auditor role.',
  );
}
