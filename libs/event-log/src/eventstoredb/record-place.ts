import { FORMAT, requireKnownFormat } from '../envelope';
import { StoreFailure } from '../event-store';

/**
 * The metadata of a record in the stream.
 *
 * A batch that was never finished stays in the stream, and the next writer takes its positions again.
 * That starts a new run: a stretch of records in which positions rise in step with revisions.
 */
export interface RecordMetadata {
  readonly format: number;
  /** The position of this record's event in the ledger, if its batch is finished. */
  readonly position: number;
  /** Where the ledger ends if the stream ends here: `position` on a batch's last record, else just before the batch. */
  readonly committed: number;
  /** The position at which this record's run starts. */
  readonly runStart: number;
}

/** A record's metadata, and where in the stream it is. */
export interface RecordPlace extends RecordMetadata {
  readonly revision: number;
  /** The hash of its event, where that is known. */
  readonly hash?: string;
}

/** The tail of a stream that has no record yet. */
export const EMPTY_TAIL: RecordPlace = { format: FORMAT, position: 0, committed: 0, runStart: 1, revision: -1 };

export const endsBatch = (place: RecordMetadata): boolean => place.committed === place.position;

/** The revision of a position in the same run. */
export const revisionOf = (logPosition: number, inRun: RecordPlace): number =>
  inRun.revision - (inRun.position - logPosition);

export function placeOf(name: string, metadata: unknown, revision: number): RecordPlace {
  const place = (metadata ?? {}) as RecordMetadata;
  if (Number.isSafeInteger(place.format)) requireKnownFormat(place.format);
  const { format, position, committed, runStart } = place;
  const inOrder = [0, runStart - 1, committed, position, revision + 1];
  if (
    [format, position, committed, runStart].every(Number.isSafeInteger) &&
    inOrder.every((value, index) => value >= (inOrder[index - 1] ?? 0)) &&
    runStart <= position
  ) {
    return { format, position, committed, runStart, revision };
  }
  throw new StoreFailure(
    'not-a-ledger',
    `${name} is not a Rollbook ledger: another program wrote revision ${revision} of the stream. Check the stream's name, or restore an export under a new one.`,
  );
}
