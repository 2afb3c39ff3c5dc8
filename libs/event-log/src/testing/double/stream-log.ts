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
    const next = expectedRevision === 'any' ? records.length : expectedRevision + 1;
    if (next === records.length) {
      records.push(...proposed);
      this.emit(`grew ${stream}`);
    } else if (!proposed.every(({ id }, index) => records[next + index]?.id === id)) {
      return undefined;
    }
    return next + proposed.length - 1;
  }
}
