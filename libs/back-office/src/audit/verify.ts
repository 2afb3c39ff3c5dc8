import { PUBLICATION_TYPES, PublicationCheck } from '@rollbook/benchmarks';
import { capitalised, FIRST_DATE, type IsoDate, Refusal, utcDateOf } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { brokenAt, type Envelope } from '@rollbook/event-log';
import { Pace } from '@rollbook/files';
import { CashflowSettled, settlementFault } from '@rollbook/positions';
import { type Ledger } from '../ledger/ledger';
import { refold } from '../ledger/refold';
import { type Signature } from '../signing/keys';
import { HeadSearch } from './known-head';
import { digestOfViews } from './views-digest';

export interface VerifyRequest {
  /** A head hash noted earlier. */
  readonly head?: string;
  /** Once it is aborted the work is dropped. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (eventsChecked: number) => void;
}

export interface Verification {
  readonly events: number;
  /** The hash of the last event. */
  readonly head: string;
  /** Where the hash noted earlier stands, if one was given. */
  readonly givenHeadPosition: number | null;
  /** A SHA-256 over the rows of every view, as of `asOf`. */
  readonly digest: string;
  /** The date of the last event, so that the digest depends on the log alone. */
  readonly asOf: IsoDate;
  /** What the reader should know, though the log is whole. */
  readonly notes: readonly string[];
  /** The signature of the head, where a signing key is set. */
  readonly signature?: Signature;
}

const RECOMPUTED = new Set([...PUBLICATION_TYPES, CashflowSettled].map(({ type }) => type));

/** Holds what was published or settled against what the facts known just before it give. */
async function requireRecomputed(facts: Facts, positions: readonly number[], pace: Pace): Promise<void> {
  const publications = new PublicationCheck();
  await pace.each(positions, (logPosition) => {
    const event = facts.event(logPosition);
    if (!event) return;
    const ofPublication = publications.faultOf(facts, event);
    const fault = ofPublication
      ? `${capitalised(facts.describe(event))} ${ofPublication}`
      : settlementFault(facts, event);
    if (fault) throw brokenAt(logPosition, fault.replace(/\.$/, ''));
  });
  publications.finish();
}

/** A running server remembers figures that it has worked out. This checks that they equal those of the fresh replay. */
async function requireServedAlike(ledger: Ledger, { events, digest, asOf }: Verification, pace: Pace): Promise<void> {
  const latest = await ledger.read();
  const served = latest.logPosition < events ? await ledger.refresh() : latest;
  if ((await digestOfViews(served.at(events), asOf, pace)) === digest) return;
  throw new Refusal(
    'served-differs',
    'The log is whole, but this process gives other figures than a fresh replay of it. Restart it, and report this as a defect.',
  );
}

/** Refuses a log that is not whole, naming the first bad position. It computes from nothing that the ledger remembers. */
export async function verify(ledger: Ledger, { head, signal, onProgress }: VerifyRequest): Promise<Verification> {
  const [search, pace, hasServed] = [new HeadSearch(head), new Pace(signal), ledger.head.position > 0];
  const recomputed: number[] = [];
  const onEvent = (envelope: Envelope): void => {
    search.see(envelope);
    if (RECOMPUTED.has(envelope.type)) recomputed.push(envelope.position);
  };
  const verification = await refold(ledger, { onEvent, onProgress, signal }, async (fold, notes) => {
    const givenHeadPosition = search.requireFound();
    const facts = fold.book.at();
    await requireRecomputed(facts, recomputed, pace);
    const asOf = facts.head ? utcDateOf(facts.head.recordedAt) : FIRST_DATE;
    const digest = await digestOfViews(facts, asOf, pace);
    return { events: fold.logPosition, head: fold.hash, givenHeadPosition, digest, asOf, notes };
  }).catch((error: unknown) => {
    pace.requireWanted();
    throw error;
  });
  if (hasServed) await ledger.retrying(() => requireServedAlike(ledger, verification, pace));
  return verification;
}
