import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';

export interface ProposedRecord {
  readonly id: string;
  readonly type: string;
  readonly data: Uint8Array;
  readonly metadata: Uint8Array;
}

/** The streams that the nodes of a double share. It emits a stream's name when that grows. */
export class StreamLog extends EventEmitter {
  readonly #streams = new Map<string, ProposedRecord[]>();
  /** The first revision that can still be read, as `$tb` sets it. */
  readonly truncatedBefore = new Map<string, number>();
  readonly tombstoned = new Set<string>();
  /** Reads find no stream, until an append brings it back without its old records. */
  readonly softDeleted = new Set<string>();

  softDelete(stream: string): void {
    this.softDeleted.add(stream);
    this.expire(stream);
    this.#setMetadata(stream, '{"$tb":9223372036854775807}');
  }

  /** As when `$maxAge` has passed for every record: reads succeed, and find none. */
  expire(stream: string): void {
    this.truncatedBefore.set(stream, this.records(stream).length);
  }

  records(stream: string): ProposedRecord[] {
    if (!this.#streams.has(stream)) this.#streams.set(stream, []);
    return this.#streams.get(stream)!;
  }

  /**
   * Gives the last revision written, or nothing for a conflict. A retry with the same ids, in order, after the
   * same revision succeeds and writes nothing. Payloads are not compared, and a partial match is a conflict.
   */
  append(stream: string, expectedRevision: number | 'any', proposed: readonly ProposedRecord[]): number | undefined {
    const records = this.records(stream);
    // A deleted stream takes an append at no stream and at its old revision alike, and its revisions go on.
    const startsAfresh = expectedRevision === -1 && this.softDeleted.has(stream);
    const next = expectedRevision === 'any' || startsAfresh ? records.length : expectedRevision + 1;
    if (next === records.length) {
      if (this.softDeleted.delete(stream)) this.#setMetadata(stream, `{"$tb":${next}}`);
      records.push(...proposed);
      this.emit(`grew ${stream}`);
    } else if (!proposed.every(({ id }, index) => records[next + index]?.id === id)) {
      return undefined;
    }
    return next + proposed.length - 1;
  }

  #setMetadata(stream: string, json: string): void {
    this.records(`$$${stream}`).push({
      id: randomUUID(),
      type: '$metadata',
      data: Buffer.from(json),
      metadata: Buffer.alloc(0),
    });
  }
}
