import { hash as digest } from 'node:crypto';
import { canonicalJson, type Instant, Refusal } from '@rollbook/conventions';

/** The format of the ledgers that this release writes. It reads this one and every earlier one. */
export const FORMAT = 1;

/** What the first event's hash chains from. */
export const GENESIS_HASH = '0'.repeat(64);

/** An event as it is stored, exported and hashed. */
export interface Envelope {
  readonly format: number;
  /** From 1, with no gap. */
  readonly position: number;
  /** A UUID. */
  readonly id: string;
  readonly type: string;
  /** The version of the shape of `data`. */
  readonly schemaVersion: number;
  /** Never earlier than that of the event before. */
  readonly recordedAt: Instant;
  readonly actor: string;
  /** The second person, where four eyes were needed. */
  readonly approver: string | null;
  readonly reason: string | null;
  readonly commandId: string | null;
  /** The SHA-256 of the input that came under `commandId`. */
  readonly inputDigest: string | null;
  /** The position of the event that this one corrects or voids. */
  readonly supersedes: number | null;
  /** The credential, file and batch that it came by, each as text. Left out where there is nothing to say. */
  readonly origin?: Readonly<Partial<Record<string, string>>>;
  readonly data: unknown;
  /** SHA-256, in hex, of the previous hash followed by the canonical JSON of every other field. */
  readonly hash: string;
}

export const sha256 = (content: string | Uint8Array): string => digest('sha256', content, 'hex');

export const hashOf = (content: Omit<Envelope, 'hash'>, previousHash: string): string =>
  sha256(previousHash + canonicalJson(content));

export function requireKnownFormat(format: number): void {
  if (format <= FORMAT) return;
  throw new Refusal(
    'newer-ledger',
    `This ledger has format ${format}, from a newer release. This one reads up to format ${FORMAT}. Upgrade Rollbook.`,
  );
}
