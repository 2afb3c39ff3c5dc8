import { type Instant } from '@rollbook/conventions';

/** How an event came to the ledger. Each field is left out where it does not apply. */
export type Origin = Readonly<{
  /** What the actor signed in with: `token:ID`, `oidc:…`, or on the store itself, `login:USER`. */
  credential?: string;
  approverCredential?: string;
  fileName?: string;
  /** The SHA-256 of the file's bytes, as sha256sum gives it. */
  fileSha256?: string;
  /**
   * The digest of a whole batch whose commands have ids of their own. It is how a retry of that batch is recognised.
   */
  batchDigest?: string;
}>;

/** An event of the log, as decisions and views see it. */
export interface Fact<Data = unknown> {
  /** Its place in the log, from 1. */
  readonly logPosition: number;
  readonly type: string;
  readonly data: Data;
  readonly recordedAt: Instant;
  readonly actor: string;
  /** The second person, where four eyes were needed. */
  readonly approver: string | null;
  readonly reason: string | null;
  readonly origin?: Origin;
  /** The earlier event under the same key, which this one corrects, voids or follows. */
  readonly previous: Fact | undefined;
}

/** What a decision returns: a fact that is not yet in the log. */
export interface NewFact<Data = unknown> {
  readonly type: string;
  readonly data: Data;
}

/** Who recorded an event, when and why. */
export type EventStamp = Pick<Fact, 'recordedAt' | 'actor' | 'approver' | 'reason' | 'origin'>;

/** The position at which a fact was first entered, which its corrections keep. */
export function firstPosition(fact: Fact): number {
  return fact.previous?.type === fact.type ? firstPosition(fact.previous) : fact.logPosition;
}
