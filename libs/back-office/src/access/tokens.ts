import { defineFact, type Facts } from '@rollbook/declarations';
import { sha256 } from '@rollbook/event-log';
import { type Principal } from './roles';

const ID_LENGTH = 12;

export const tokenIdOf = (hash: string): string => hash.slice(0, ID_LENGTH);

interface Token extends Principal {
  /** The start of `sha256`. It names the token in lists, and is no secret. */
  readonly token: string;
  readonly sha256: string;
}

export const TokenIssued = defineFact({
  type: 'TokenIssued',
  keyBy: ['token'],
  describe: ({ token, name, role }: Token) => `the ${role} token ${token} of ${name}`,
  notVoidable: 'Use RevokeToken.',
});

export const TokenRevoked = defineFact({
  type: 'TokenRevoked',
  keyBy: ['token'],
  describe: ({ token }: { token: string }) => `the revocation of token ${token}`,
  notVoidable: 'Issue a new token.',
});

/** Undefined for a secret that is unknown or revoked. */
export function holderOf(facts: Facts, secret: string): Principal | undefined {
  const hash = sha256(secret);
  const token = tokenIdOf(hash);
  const issued = facts.find(TokenIssued, { token })?.data;
  if (issued?.sha256 !== hash || facts.find(TokenRevoked, { token })) return undefined;
  return { name: issued.name, role: issued.role };
}
