import { type Instant } from '@rollbook/conventions';
import { defineFact, type Facts } from '@rollbook/declarations';
import { sha256 } from '@rollbook/event-log';
import { systemClock } from '../ledger/clock';
import { type Principal } from './roles';

const ID_LENGTH = 12;

export const tokenIdOf = (hash: string): string => hash.slice(0, ID_LENGTH);

export interface Token extends Pick<Principal, 'name' | 'role'> {
  /** The start of `sha256`. It names the token in lists, and is no secret. */
  readonly token: string;
  readonly sha256: string;
  /** From this time it no longer works. Left out for a token that works until it is revoked. */
  readonly expiresAt?: Instant;
}

export const TokenIssued = defineFact({
  type: 'TokenIssued',
  keyBy: ['token'],
  describe: ({ token, name, role }: Token) => `the ${role} token ${token} of ${name}`,
  notVoidable: 'Use RevokeToken.',
  // A release that knows only version 1 would let an expired token in, so it must refuse version 2.
  schemaVersion: 2,
  upcast: (data) => data as Token,
});

export const TokenRevoked = defineFact({
  type: 'TokenRevoked',
  keyBy: ['token'],
  describe: ({ token }: { token: string }) => `the revocation of token ${token}`,
  notVoidable: 'Issue a new token.',
});

export const hasExpired = ({ expiresAt }: Token, now: Instant): boolean => expiresAt !== undefined && expiresAt <= now;

/** Undefined for a secret that is unknown, revoked or expired. */
export function holderOf(
  facts: Facts,
  secret: string,
  now: Instant = systemClock(),
): (Principal & Pick<Token, 'expiresAt'>) | undefined {
  const hash = sha256(secret);
  const token = tokenIdOf(hash);
  const issued = facts.find(TokenIssued, { token })?.data;
  if (issued?.sha256 !== hash || hasExpired(issued, now) || facts.find(TokenRevoked, { token })) return undefined;
  return { name: issued.name, role: issued.role, credential: `token:${token}`, expiresAt: issued.expiresAt };
}
