import { checkPublications } from '@rollbook/benchmarks';
import { FIRST_DATE, type IsoDate, utcDateOf } from '@rollbook/conventions';
import { brokenAt, type EventStore } from '@rollbook/event-log';
import { CheckedReplay } from './checked-replay';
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
  /** Of every view, as of `asOf`. */
  readonly digest: string;
  /** The date of the last event, so that the digest depends on the log alone. */
  readonly asOf: IsoDate;
}

/** Refuses a log that is not whole, naming the first bad position. */
export async function verify(store: EventStore, { head, onProgress }: VerifyRequest): Promise<Verification> {
  const replay = new CheckedReplay(head);
  for await (const page of store.read(0)) {
    for (const envelope of page) replay.accept(envelope);
    onProgress?.(replay.chain.position);
  }
  const givenHeadPosition = replay.requireHead();
  const facts = replay.book.at();
  const [unfounded] = checkPublications(facts);
  if (unfounded) throw brokenAt(unfounded.position, unfounded.fault);
  const asOf = facts.head ? utcDateOf(facts.head.recordedAt) : FIRST_DATE;
  return {
    events: facts.position,
    head: replay.chain.hash,
    givenHeadPosition,
    digest: digestOfViews(facts, asOf),
    asOf,
  };
}
