import { type Principal } from '@rollbook/back-office';
import { type OidcSignIn } from '@rollbook/client';
import { Refusal } from '@rollbook/conventions';
import { type FastifyBaseLogger } from 'fastify';
import { errors, jwtVerify, type JWTVerifyGetKey } from 'jose';
import { HttpRefusal } from '../../http/problems';
import { type Settings } from '../../settings';
import { invalidToken } from '../token-refusals';
import { principalIn, requireScopes, scopesIn } from './claims';
import { ProviderCache } from './provider-cache';
import { isSecure, ProviderConnection } from './provider-connection';

const HOUR_MS = 3_600_000;
const NEED_AN_ISSUER = ['oidcAudience', 'oidcScope', 'oidcType', 'oidcProxy', 'oidcClientId'] as const;

/** A company's OIDC provider, whose signed tokens say who someone is and what role they have. */
export class OidcProvider {
  readonly #connection: ProviderConnection;
  readonly #cache: ProviderCache;

  private constructor(
    readonly issuer: string,
    private readonly settings: Settings,
    log: FastifyBaseLogger,
  ) {
    this.#connection = new ProviderConnection(issuer, settings.oidcProxy);
    this.#cache = new ProviderCache(issuer, this.#connection, settings.oidcOutageHours * HOUR_MS, log);
  }

  /** Null where none is set. The provider is first asked when someone comes to sign in. */
  static of(settings: Settings, log: FastifyBaseLogger): OidcProvider | null {
    const { oidcIssuer, oidcAudience } = settings;
    if (oidcIssuer === undefined && NEED_AN_ISSUER.every((name) => settings[name] === undefined)) return null;
    if (!isSecure(oidcIssuer)) {
      throw new Refusal('invalid-field', "oidcIssuer must be the provider's https URL.", { field: 'oidcIssuer' });
    }
    if (oidcAudience === undefined) {
      const message = 'oidcAudience is missing. Without it, a token meant for any other service would be accepted.';
      throw new Refusal('invalid-field', message, { field: 'oidcAudience' });
    }
    return new OidcProvider(oidcIssuer, settings, log);
  }

  /** Both times are in milliseconds since 1970. The second allows for the difference between the clocks. */
  async verify(token: string): Promise<{ principal: Principal; expiresAtMs: number; acceptedUntilMs: number }> {
    const { oidcAudience: audience, oidcType: typ, oidcClockSkew: clockTolerance } = this.settings;
    const expected = { issuer: this.issuer, audience, typ, clockTolerance, requiredClaims: ['exp'] };
    const { payload } = await jwtVerify(token, this.#keyOf, expected).catch((error: unknown) => {
      if (error instanceof Refusal) throw error;
      throw invalidToken(`The token was not accepted: ${error instanceof Error ? error.message : 'it is malformed'}.`);
    });
    requireScopes(payload, this.settings);
    const expiresAtMs = (payload.exp ?? 0) * 1000;
    const principal = principalIn(payload, this.settings);
    return { principal, expiresAtMs, acceptedUntilMs: expiresAtMs + clockTolerance * 1000 };
  }

  /** What the console needs to sign someone in by redirect. Null where it has no client id. */
  async forConsole(): Promise<OidcSignIn | null> {
    const { oidcClientId: clientId, oidcScope, oidcConsoleScope, oidcResource } = this.settings;
    if (clientId === undefined) return null;
    const { configuration } = await this.#cache.current();
    const { authorization_endpoint: authorize, token_endpoint: token, end_session_endpoint: end } = configuration;
    if (!isSecure(authorize) || !isSecure(token)) {
      const message = 'The OIDC provider names no https authorization_endpoint and token_endpoint. Use a token.';
      throw new HttpRefusal(503, 'issuer-unavailable', message);
    }
    return {
      issuer: this.issuer,
      clientId,
      scope: [...new Set(scopesIn('openid', oidcScope, oidcConsoleScope))].join(' '),
      resource: oidcResource ?? null,
      authorizationEndpoint: authorize,
      tokenEndpoint: token,
      endSessionEndpoint: isSecure(end) ? end : null,
    };
  }

  onApplicationShutdown(): Promise<void> {
    return this.#connection.close();
  }

  readonly #keyOf: JWTVerifyGetKey = async (header, token) => {
    try {
      return await (await this.#cache.current()).keyOf(header, token);
    } catch (error) {
      if (!(error instanceof errors.JWKSNoMatchingKey)) throw error;
      return (await this.#cache.latest()).keyOf(header, token);
    }
  };
}
