import { type IsoDate, isIsoDate, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';

/**
 * Where a reader has got to. In a view it is POSITION:DATE:DIGEST, and in the log POSITION:HASH. Only the position is
 * required.
 */
export interface Cursor {
  readonly position: number;
  readonly asOf?: IsoDate;
  /** The digest of the rows that the reader holds. */
  readonly digest?: string;
  /** The hash of the event at that position, or at least its first 16 digits. */
  readonly hash?: string;
}

export function readCursor(text: string): Cursor {
  const [, inLog, hash] = /^(\d{1,15}):([\da-f]{16,64})$/.exec(text) ?? [];
  if (inLog !== undefined) return { position: Number(inLog), hash };
  const [, position, asOf, digest] = /^(\d{1,15})(?::([\d-]{10})(?::([\da-f]{16}))?)?$/.exec(text) ?? [];
  if (position !== undefined && (asOf === undefined || isIsoDate(asOf))) {
    return { position: Number(position), asOf, digest };
  }
  const message = `after, or Last-Event-ID, must be the id of a message or the number of an event, not ${echo(text)}.`;
  throw new Refusal('invalid-field', message, { field: 'after' });
}
