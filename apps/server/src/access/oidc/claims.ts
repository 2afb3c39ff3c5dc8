import { type Principal, ROLES } from '@rollbook/back-office';
import { listed, Refusal } from '@rollbook/conventions';
import { isRecord, readValue, text } from '@rollbook/declarations';
import { type JWTPayload } from 'jose';
import { HttpRefusal } from '../../http/problems';
import { type Settings } from '../../settings';
import { invalidToken } from '../token-refusals';

const NAME = text();
const SUBJECT = text({ maxLength: 255 });

/** By its whole name, which may be a URL with dots in it, or else as a path through nested claims. */
function claimOf(payload: JWTPayload, name: string): unknown {
  return (
    payload[name] ?? name.split('.').reduce<unknown>((part, step) => (isRecord(part) ? part[step] : undefined), payload)
  );
}

export const scopesIn = (...lists: unknown[]): string[] =>
  lists.flat().flatMap((list) => (typeof list === 'string' ? list.split(' ').filter(Boolean) : []));

/** Most providers give scopes in `scope`, and some in `scp`. */
export function requireScopes({ scope, scp }: JWTPayload, { oidcScope }: Settings): void {
  const held = scopesIn(scope, scp);
  const missing = scopesIn(oidcScope).filter((each) => !held.includes(each));
  if (missing.length === 0) return;
  const message = `The token lacks the scope ${listed(missing)}. Send an access token that has it, and not an ID token.`;
  throw new HttpRefusal(403, 'forbidden', message, { 'www-authenticate': 'Bearer error="insufficient_scope"' });
}

function nameIn(payload: JWTPayload, { oidcNameClaim }: Settings): string {
  const name = readValue(NAME, claimOf(payload, oidcNameClaim));
  if (typeof name !== 'string') throw invalidToken(`The token has no printable name in its ${oidcNameClaim} claim.`);
  if (oidcNameClaim === 'email' && String(payload.email_verified) === 'false') {
    throw invalidToken('The provider has not verified the email address in this token.');
  }
  return name;
}

/** Of several roles, the one that may do most. */
function roleIn(payload: JWTPayload, { oidcRoleClaim, oidcRolePrefix }: Settings): Principal['role'] {
  const held = [claimOf(payload, oidcRoleClaim)].flat();
  const claimFor = (role: string): string => oidcRolePrefix + role;
  const role = ROLES.find((each) => held.includes(claimFor(each)));
  if (role) return role;
  const wanted = listed(ROLES.map(claimFor), 'or');
  throw new Refusal('forbidden', `The token's ${oidcRoleClaim} claim must hold ${wanted}.`);
}

/** The credential is the provider's own name for the account, which outlasts a change of email address. */
export function principalIn(payload: JWTPayload, settings: Settings): Principal {
  const name = nameIn(payload, settings);
  const subject = readValue(SUBJECT, payload.sub);
  const credential = `oidc:${payload.iss ?? ''}#${typeof subject === 'string' ? subject : name}`;
  return { name, role: roleIn(payload, settings), credential };
}
