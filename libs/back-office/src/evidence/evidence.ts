import { type DecimalString, type Instant, type IsoDate } from '@rollbook/conventions';
import { type Explanation, type KeysInput } from '@rollbook/declarations';
import { type Envelope } from '@rollbook/event-log';

export const EVIDENCE_VERSION = 1;

/** One time that a figure went out: a level published or restated, or cash settled. */
export interface PublishedFigure extends Omit<Explanation, 'figure' | 'value'> {
  readonly how: 'published' | 'restated' | 'settled';
  readonly position: number;
  /** Null where a restatement withdrew it. */
  readonly value: DecimalString | null;
}

export interface EvidenceEvent {
  readonly subject: string;
  /** With it, the event's own hash can be worked out again. */
  readonly previousHash: string;
  readonly envelope: Envelope;
}

/** One figure with all that it rests on. It follows from the log up to `head`, and holds nothing else. */
export interface Evidence {
  readonly evidenceVersion: number;
  /** The kind of figure and its keys, as `explain` takes them. */
  readonly figure: string;
  readonly keys: KeysInput;
  readonly asOf: IsoDate;
  readonly head: { readonly position: number; readonly hash: string; readonly recordedAt: Instant };
  /** Oldest first, each with its terms as known just before. */
  readonly published: readonly PublishedFigure[];
  /** As known at the head. */
  readonly known: Explanation;
  /** The events behind the published and the known figures, in the order of the log. */
  readonly events: readonly EvidenceEvent[];
  readonly notes: readonly string[];
}
