import { type IsoDate, isIsoDate, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';

/** Where a reader has got to: POSITION, POSITION:DATE, or, as the feed writes it, POSITION:DATE:DIGEST. */
export interface Cursor {
  readonly position: number;
  readonly asOf?: IsoDate;
  /** Of the rows that the reader holds. */
  readonly digest?: string;
}

export function readCursor(text: string): Cursor {
  const [, position, asOf, digest] = /^(\d{1,15})(?::([\d-]{10})(?::([\da-f]{16}))?)?$/.exec(text) ?? [];
  if (position !== undefined && (asOf === undefined || isIsoDate(asOf))) {
    return { position: Number(position), asOf, digest };
  }
  const message = `after, or Last-Event-ID, must be the id of a message or a log position, not ${echo(text)}.`;
  throw new Refusal('invalid-field', message, { field: 'after' });
}

export function requireWithinLog({ position }: Cursor, end: number): void {
  if (position <= end) return;
  const message = `after is ${position}, but the log ends at ${end}. This may be another ledger, or an older copy.`;
  throw new Refusal('unknown-position', message, { field: 'after' });
}
