import { Inject, Injectable } from '@nestjs/common';
import { BackOffice, holderOf } from '@rollbook/back-office';
import { FIRST_DATE } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { HttpRefusal } from '../http/problems';
import { LedgerFollower } from '../ledger-follower';
import { SETTINGS, type Settings } from '../settings';
import { RateLimit } from './rate-limit';
import { OidcProvider } from './oidc/oidc-provider';
import { type Session } from './session';
import { invalidToken, noToken } from './token-refusals';

/** Ignores expiry, so that an expired token can be refused as expired and not as unknown. */
const holderEvenIfExpired = (facts: Facts, secret: string) => holderOf(facts, secret, `${FIRST_DATE}T00:00:00.000Z`);

@Injectable()
export class SignIn {
  readonly #failures: RateLimit;

  constructor(
    @Inject(BackOffice) private readonly backOffice: BackOffice,
    @Inject(LedgerFollower) private readonly ledger: LedgerFollower,
    @Inject(OidcProvider) private readonly provider: OidcProvider | null,
    @Inject(SETTINGS) settings: Settings,
  ) {
    this.#failures = new RateLimit(settings.maxFailedSignIns, 60, {
      code: 'too-many-failed-sign-ins',
      message: `This address has passed the limit of ${settings.maxFailedSignIns} failed sign-ins a minute. Check the token.`,
    });
  }

  async sessionOf(authorization: string | undefined, address: string): Promise<Session> {
    try {
      const secret = /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
      if (secret === undefined) throw noToken();
      const session = await this.#check(secret, address);
      const principal = { ...session.principal, providerAdmitsOthers: this.provider !== null };
      return { ...session, principal, api: this.backOffice.apiFor(principal) };
    } catch (error) {
      if (error instanceof HttpRefusal && error.status === 401) await this.#failures.use(address);
      throw error;
    }
  }

  async #check(secret: string, address: string): Promise<Omit<Session, 'api'>> {
    if (this.provider && secret.includes('.')) {
      const { principal, expiresAtMs, acceptedUntilMs } = await this.provider.verify(secret);
      const expiresAt = new Date(expiresAtMs).toJSON();
      return { principal, expiresAt, hasExpired: () => Date.now() >= acceptedUntilMs, isRevoked: () => false };
    }
    // Past its limit, an address cannot make the store work for a bad token. Colleagues who share it still get in.
    if ((await this.#failures.isReached(address)) && !holderEvenIfExpired(this.ledger.facts, secret))
      throw invalidToken();
    const holder = holderEvenIfExpired(await this.backOffice.facts(), secret);
    if (!holder) throw invalidToken();
    const { expiresAt = null, ...principal } = holder;
    const hasExpired = (): boolean => expiresAt !== null && this.backOffice.now() >= expiresAt;
    if (hasExpired()) throw invalidToken(`The token expired at ${expiresAt ?? ''}. Ask an admin for another.`);
    return { principal, expiresAt, hasExpired, isRevoked: (facts) => !holderEvenIfExpired(facts, secret) };
  }
}
