import { randomBytes } from 'node:crypto';
import { type Instant, Refusal } from '@rollbook/conventions';
import {
  choice,
  type CommandInput,
  defineCommand,
  Field,
  instant,
  Optional,
  sha256Hex,
  text,
} from '@rollbook/declarations';
import { sha256 } from '@rollbook/event-log';
import { personKey, type Role, ROLES } from './roles';
import { tokenIdOf, TokenIssued } from './tokens';

class IssueToken {
  @Field(text(), 'The person or system that will hold it. Events name this as their actor.')
  name!: string;

  @Field(choice(ROLES), 'What the holder may do.')
  role!: Role;

  @Field(sha256Hex(), 'The SHA-256 of the token, which itself is never stored.')
  sha256!: string;

  @Optional(instant(), 'The time from which it no longer works. Default: it works until it is revoked.')
  expiresAt?: Instant;
}

export const issueToken = defineCommand({
  type: 'IssueToken',
  summary: 'Admit a sign-in token by its hash. "rollbook token create" makes the token and issues this.',
  fields: IssueToken,
  example: { name: 'operator-1', role: 'operator', sha256: sha256('an example') },
  adminOnly: true,
  decide(facts, { name, role, sha256, expiresAt }, { now }) {
    if (personKey(name) === '')
      throw new Refusal('invalid-field', 'name has no character that shows.', { field: 'name' });
    const token = tokenIdOf(sha256);
    const issued = facts.find(TokenIssued, { token })?.data;
    if (issued && (issued.name !== name || issued.role !== role || issued.sha256 !== sha256)) {
      throw new Refusal('token-exists', `Token ${token} is ${issued.name}'s. Revoke it and make a new one.`, {
        field: 'sha256',
      });
    }
    if (expiresAt !== undefined && expiresAt <= now && expiresAt !== issued?.expiresAt) {
      const message = `expiresAt is ${expiresAt}, which has passed. Give a later time; RevokeToken stops a token at once.`;
      throw new Refusal('invalid-field', message, { field: 'expiresAt' });
    }
    return [TokenIssued.of({ token, name, role, sha256, expiresAt })];
  },
});

/** A random secret of 256 bits, and the command that admits it. */
export function newToken({ name, role, expiresAt }: { name: string; role: string; expiresAt?: string }): {
  secret: string;
  command: CommandInput;
} {
  const secret = `rb_${randomBytes(32).toString('base64url')}`;
  return { secret, command: { type: issueToken.type, name, role, sha256: sha256(secret), expiresAt } };
}
