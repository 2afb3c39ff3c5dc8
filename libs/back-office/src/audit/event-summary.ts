import { type Instant } from '@rollbook/conventions';
import { type Fact, type Facts, supersededBy } from '@rollbook/declarations';

export interface EventSummary {
  readonly position: number;
  readonly type: string;
  /** The fact that it records, corrects or voids, in words. */
  readonly subject: string;
  readonly recordedAt: Instant;
  readonly actor: string;
  readonly approver: string | null;
  readonly reason: string | null;
  readonly supersedes: number | null;
  readonly data: unknown;
  /** What the actor signed in with. Null where the event does not say. */
  readonly credential: string | null;
  /** The name of the file that it was read from, if any. */
  readonly file: string | null;
}

export function summariseEvent(facts: Facts, event: Fact): EventSummary {
  const { logPosition, type, recordedAt, actor, approver, reason, data } = event;
  const supersedes = supersededBy(event) ?? null;
  const { credential = null, fileName: file = null } = event.origin ?? {};
  const subject = facts.describe(event);
  return {
    position: logPosition,
    type,
    subject,
    recordedAt,
    actor,
    approver,
    reason,
    supersedes,
    data,
    credential,
    file,
  };
}
