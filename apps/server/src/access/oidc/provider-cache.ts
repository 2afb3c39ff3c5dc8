import { setTimeout as pause } from 'node:timers/promises';
import { type FastifyBaseLogger } from 'fastify';
import { createLocalJWKSet, type JSONWebKeySet, type JWTVerifyGetKey } from 'jose';
import { HttpRefusal, retryAfter } from '../../http/problems';
import { isSecure, type ProviderConnection } from './provider-connection';

const FRESH_MS = 10 * 60_000;
const RETRY_MS = 2000;
/** Someone for whom the cached keys would do waits no longer than this for fresh ones. */
const PATIENCE_MS = 1000;

/** What a provider publishes: its discovery document and its keys. */
export interface ProviderDocuments {
  readonly configuration: Readonly<Record<string, unknown>>;
  readonly keyOf: JWTVerifyGetKey;
  readonly readAtMs: number;
}

/** Keeps what the provider last published, so that people can still sign in while it cannot be reached. */
export class ProviderCache {
  #published: ProviderDocuments | undefined;
  #reading: Promise<void> | undefined;
  #triedAtMs = -Infinity;
  /** Why the last reading failed, if it did. */
  #fault: string | undefined;

  constructor(
    private readonly issuer: string,
    private readonly connection: ProviderConnection,
    private readonly longestOutageMs: number,
    private readonly log: FastifyBaseLogger,
  ) {}

  async current(): Promise<ProviderDocuments> {
    if (this.#ageMs() < FRESH_MS) return this.#usable();
    const reading = this.#readAgain();
    if (this.#ageMs() > this.longestOutageMs) await reading;
    else if (this.#fault === undefined) await Promise.race([reading, pause(PATIENCE_MS, undefined, { ref: false })]);
    return this.#usable();
  }

  /** For a token signed with a key that is not in the cache, since the provider may have just added it. */
  async latest(): Promise<ProviderDocuments> {
    await this.#readAgain();
    if (this.#fault !== undefined) throw this.#unavailable();
    return this.#usable();
  }

  #ageMs(): number {
    return Date.now() - (this.#published?.readAtMs ?? -Infinity);
  }

  #usable(): ProviderDocuments {
    if (this.#published && this.#ageMs() <= this.longestOutageMs) return this.#published;
    throw this.#unavailable();
  }

  #unavailable(): HttpRefusal {
    const message = `The OIDC provider's keys could not be read (${this.#fault ?? 'no answer'}). Try again, or use a token of the ledger.`;
    return new HttpRefusal(503, 'issuer-unavailable', message, retryAfter(RETRY_MS));
  }

  async #readAgain(): Promise<void> {
    if (!this.#reading && Date.now() - this.#triedAtMs < RETRY_MS) return;
    await (this.#reading ??= this.#read().finally(() => {
      this.#triedAtMs = Date.now();
      this.#reading = undefined;
    }));
  }

  async #read(): Promise<void> {
    try {
      const address = `${this.issuer.replace(/\/$/, '')}/.well-known/openid-configuration`;
      const configuration = await this.connection.read(address);
      const { issuer, jwks_uri: keysAddress } = configuration;
      if (issuer !== this.issuer) throw new Error(`it calls itself ${String(issuer)}`);
      if (!isSecure(keysAddress)) throw new Error('its jwks_uri is not an https URL');
      const { keys } = await this.connection.read(keysAddress);
      this.#published = { configuration, keyOf: createLocalJWKSet({ keys } as JSONWebKeySet), readAtMs: Date.now() };
      this.#fault = undefined;
    } catch (error) {
      const fault = error instanceof Error ? error.message : String(error);
      if (this.#fault === undefined) this.log.warn({ fault }, 'the OIDC provider cannot be reached');
      this.#fault = fault;
    }
  }
}
