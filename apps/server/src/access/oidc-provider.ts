import { type Principal, ROLES } from '@rollbook/back-office';
import { listed, Refusal } from '@rollbook/conventions';
import { isRecord, text } from '@rollbook/declarations';
import { createRemoteJWKSet, errors, type JWTPayload, jwtVerify, type JWTVerifyGetKey } from 'jose';
import { HttpRefusal, retryAfter } from '../http/problems';
import { type Settings } from '../settings';
import { invalidToken } from './token-refusals';

const TIMEOUT_MS = 5000;
const RETRY_MS = 2000;
const LOOPBACK = new Set(['localhost', '127.0.0.1', '[::1]']);

function isSecure(address: unknown): address is string {
  if (typeof address !== 'string' || !URL.canParse(address)) return false;
  const { protocol, hostname } = new URL(address);
  return protocol === 'https:' || (protocol === 'http:' && LOOPBACK.has(hostname));
}

/** By its whole name, which may be a URL with dots in it, or else as a path through nested claims. */
function claimOf(payload: JWTPayload, name: string): unknown {
  return (
    payload[name] ?? name.split('.').reduce<unknown>((part, step) => (isRecord(part) ? part[step] : undefined), payload)
  );
}

function issuerUnavailable(error: unknown): Refusal {
  const why = error instanceof Error ? error.message : String(error);
  const message = `The OIDC provider's keys could not be read (${why}). Try again, or use a token of the ledger.`;
  return new HttpRefusal(503, 'issuer-unavailable', message, retryAfter(RETRY_MS));
}

/** A company's OIDC provider, whose signed tokens say who someone is and what role they have. */
export class OidcProvider {
  #keys: Promise<JWTVerifyGetKey> | undefined;

  constructor(
    private readonly issuer: string,
    private readonly settings: Settings,
  ) {}

  /** Null where none is set. The provider is first asked when one of its tokens comes. */
  static of(settings: Settings): OidcProvider | null {
    const { oidcIssuer, oidcAudience } = settings;
    if (oidcIssuer === undefined && oidcAudience === undefined) return null;
    if (!isSecure(oidcIssuer)) {
      throw new Refusal('invalid-field', "oidcIssuer must be the provider's https URL.", { field: 'oidcIssuer' });
    }
    if (oidcAudience === undefined) {
      const message = 'oidcAudience is missing. Without it, a token meant for any other service would be accepted.';
      throw new Refusal('invalid-field', message, { field: 'oidcAudience' });
    }
    return new OidcProvider(oidcIssuer, settings);
  }

  /** `expiresAt` is in milliseconds since 1970. */
  async verify(token: string): Promise<{ principal: Principal; expiresAt: number }> {
    const expected = { issuer: this.issuer, audience: this.settings.oidcAudience, requiredClaims: ['exp'] };
    const { payload } = await jwtVerify(token, this.#keyOf, expected).catch((error: unknown) => {
      if (error instanceof Refusal) throw error;
      throw invalidToken(`The token was not accepted: ${error instanceof Error ? error.message : 'it is malformed'}.`);
    });
    return {
      principal: { name: this.#nameIn(payload), role: this.#roleIn(payload) },
      expiresAt: (payload.exp ?? 0) * 1000,
    };
  }

  readonly #keyOf: JWTVerifyGetKey = async (header, token) => {
    try {
      this.#keys ??= this.#discoverKeys();
      const keyOf = await this.#keys;
      return await keyOf(header, token);
    } catch (error) {
      const faultsOfTheToken = [errors.JWKSNoMatchingKey, errors.JWKSMultipleMatchingKeys, errors.JOSENotSupported];
      throw faultsOfTheToken.some((fault) => error instanceof fault) ? error : issuerUnavailable(error);
    }
  };

  async #discoverKeys(): Promise<JWTVerifyGetKey> {
    try {
      const address = `${this.issuer.replace(/\/$/, '')}/.well-known/openid-configuration`;
      const response = await fetch(address, { signal: AbortSignal.timeout(TIMEOUT_MS), redirect: 'error' });
      if (!response.ok) throw new Error(`its configuration answered ${response.status}`);
      const { issuer, jwks_uri: keys } = (await response.json()) as Record<string, unknown>;
      if (issuer !== this.issuer) throw new Error(`it calls itself ${String(issuer)}`);
      if (!isSecure(keys)) throw new Error('its jwks_uri is not an https URL');
      return createRemoteJWKSet(new URL(keys), { timeoutDuration: TIMEOUT_MS, cooldownDuration: RETRY_MS });
    } catch (error) {
      setTimeout(() => (this.#keys = undefined), RETRY_MS).unref();
      throw error;
    }
  }

  #nameIn(payload: JWTPayload): string {
    const { oidcNameClaim } = this.settings;
    const name = text().read(claimOf(payload, oidcNameClaim));
    if (typeof name !== 'string') throw invalidToken(`The token has no printable name in its ${oidcNameClaim} claim.`);
    if (oidcNameClaim === 'email' && String(payload.email_verified) === 'false') {
      throw invalidToken('The provider has not verified the email address in this token.');
    }
    return name;
  }

  /** Of several roles, the one that may do most. */
  #roleIn(payload: JWTPayload): Principal['role'] {
    const { oidcRoleClaim, oidcRolePrefix } = this.settings;
    const held = [claimOf(payload, oidcRoleClaim)].flat();
    const claimFor = (role: string): string => oidcRolePrefix + role;
    const role = ROLES.find((each) => held.includes(claimFor(each)));
    if (role) return role;
    const wanted = listed(ROLES.map(claimFor), 'or');
    throw new Refusal('forbidden', `The token's ${oidcRoleClaim} claim must hold ${wanted}.`);
  }
}
