import { type LedgerApi, type Principal } from '@rollbook/back-office';
import { type Instant } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';

/** Who is asking. It comes from the token alone. */
export interface Session {
  readonly principal: Principal;
  readonly api: LedgerApi;
  /** Null for a token that works until it is revoked. */
  readonly expiresAt: Instant | null;
  readonly hasExpired: () => boolean;
  readonly isRevoked: (facts: Facts) => boolean;
}
