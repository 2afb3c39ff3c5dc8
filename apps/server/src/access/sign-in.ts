import { Inject, Injectable } from '@nestjs/common';
import { BackOffice, type Desk, holderOf, type Principal } from '@rollbook/back-office';
import { type Facts } from '@rollbook/declarations';
import { HttpRefusal } from '../http/problems';
import { LedgerWatch } from '../ledger-watch';
import { SETTINGS, type Settings } from '../settings';
import { Allowance } from './allowance';
import { OidcProvider } from './oidc-provider';
import { invalidToken, noToken } from './token-refusals';

/** Who is asking. It comes from the token alone. */
export interface Session {
  readonly principal: Principal;
  readonly desk: Desk;
  /** In milliseconds since 1970. Infinity for a token of the ledger. */
  readonly expiresAt: number;
  readonly isRevoked: (facts: Facts) => boolean;
}

@Injectable()
export class SignIn {
  readonly #failures: Allowance;

  constructor(
    @Inject(BackOffice) private readonly backOffice: BackOffice,
    @Inject(LedgerWatch) private readonly watch: LedgerWatch,
    @Inject(OidcProvider) private readonly provider: OidcProvider | null,
    @Inject(SETTINGS) settings: Settings,
  ) {
    this.#failures = new Allowance(settings.maxFailedSignIns, 60, {
      code: 'too-many-failed-sign-ins',
      message: `This address has passed the limit of ${settings.maxFailedSignIns} failed sign-ins a minute. Check the token.`,
    });
  }

  async sessionOf(authorization: string | undefined, address: string): Promise<Session> {
    try {
      const secret = /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
      if (secret === undefined) throw noToken();
      const session = await this.#check(secret, address);
      return { ...session, desk: this.backOffice.deskOf(session.principal) };
    } catch (error) {
      if (error instanceof HttpRefusal && error.status === 401) await this.#failures.use(address);
      throw error;
    }
  }

  async #check(secret: string, address: string): Promise<Omit<Session, 'desk'>> {
    if (this.provider && secret.includes('.')) {
      return { ...(await this.provider.verify(secret)), isRevoked: () => false };
    }
    // Past its limit, an address cannot make the store work for a bad token. Colleagues who share it still get in.
    if ((await this.#failures.isSpent(address)) && !holderOf(this.watch.facts, secret)) throw invalidToken();
    const principal = holderOf(await this.backOffice.facts(), secret);
    if (!principal) throw invalidToken();
    return { principal, expiresAt: Infinity, isRevoked: (facts) => !holderOf(facts, secret) };
  }
}
