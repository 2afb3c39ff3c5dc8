import { randomBytes } from 'node:crypto';
import { Refusal } from '@rollbook/conventions';
import {
  choice,
  column,
  type CommandInput,
  defineCommand,
  defineFact,
  defineView,
  type Facts,
  Field,
  NoKeys,
  sha256Hex,
  text,
} from '@rollbook/declarations';
import { sha256 } from '@rollbook/event-log';
import { type Principal, type Role, ROLES } from './roles';

const ID_LENGTH = 12;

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

class IssueToken {
  @Field(text(), 'The person or system that will hold it. Events name this as their actor.')
  name!: string;

  @Field(choice(ROLES), 'What the holder may do.')
  role!: Role;

  @Field(sha256Hex(), 'The SHA-256 of the token, which itself is never stored.')
  sha256!: string;
}

export const issueToken = defineCommand({
  type: 'IssueToken',
  summary: 'Admit a sign-in token by its hash. "rollbook token create" makes the token and issues this.',
  fields: IssueToken,
  example: { name: 'operator-1', role: 'operator', sha256: sha256('an example') },
  adminOnly: true,
  decide(facts, { name, role, sha256 }) {
    const token = sha256.slice(0, ID_LENGTH);
    const issued = facts.find(TokenIssued, { token })?.data;
    if (issued && (issued.name !== name || issued.role !== role || issued.sha256 !== sha256)) {
      throw new Refusal('token-exists', `Token ${token} is ${issued.name}'s. Revoke it and make a new one.`, {
        field: 'sha256',
      });
    }
    return [TokenIssued.of({ token, name, role, sha256 })];
  },
});

class RevokeToken {
  @Field(text(), 'The id of the token, as the tokens view lists it.')
  id!: string;
}

export const revokeToken = defineCommand({
  type: 'RevokeToken',
  summary: 'Stop a sign-in token from working.',
  fields: RevokeToken,
  example: { id: sha256('an example').slice(0, ID_LENGTH) },
  adminOnly: true,
  decide(facts, { id: token }) {
    if (facts.find(TokenIssued, { token })) return [TokenRevoked.of({ token })];
    // The value is not repeated, as it may be the secret itself.
    throw new Refusal('unknown-token', 'id is not the id of a token. The tokens view lists them.', {
      field: 'id',
    });
  },
});

export const tokensView = defineView({
  name: 'tokens',
  summary: 'The sign-in tokens that have been issued.',
  keys: NoKeys,
  example: {},
  columns: {
    token: column.text("The token's id."),
    name: column.text('Who holds it.'),
    role: column.text('What it may do.'),
    issuedAt: column.instant('When it was issued.'),
    revokedAt: column.instant('When it was revoked.'),
  },
  rowKey: ['token'],
  rows: (facts) =>
    facts.all(TokenIssued).map(({ data: { token, name, role }, recordedAt }) => ({
      token,
      name,
      role,
      issuedAt: recordedAt,
      revokedAt: facts.find(TokenRevoked, { token })?.recordedAt ?? null,
    })),
  everyKey: () => [{}],
});

/** A random secret of 256 bits, and the command that admits it. */
export function newToken(holder: { name: string; role: string }): { secret: string; command: CommandInput } {
  const secret = `rb_${randomBytes(32).toString('base64url')}`;
  return { secret, command: { type: issueToken.type, name: holder.name, role: holder.role, sha256: sha256(secret) } };
}

/** Undefined for a secret that is unknown or revoked. */
export function holderOf(facts: Facts, secret: string): Principal | undefined {
  const hash = sha256(secret);
  const token = hash.slice(0, ID_LENGTH);
  const issued = facts.find(TokenIssued, { token })?.data;
  if (issued?.sha256 !== hash || facts.find(TokenRevoked, { token })) return undefined;
  return { name: issued.name, role: issued.role };
}
