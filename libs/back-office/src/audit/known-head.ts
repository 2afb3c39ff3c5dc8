import { Refusal } from '@rollbook/conventions';
import { Optional, readFields, sha256Hex } from '@rollbook/declarations';
import { type Envelope, GENESIS_HASH } from '@rollbook/event-log';

export class KnownHead {
  @Optional(sha256Hex(), 'A head hash noted earlier and kept elsewhere. The log must still contain it.')
  head?: string;
}

/** Looks out for a hash noted earlier, while a log is read from its start. */
export class HeadSearch {
  readonly #head: string | undefined;
  #foundAt: number | null;
  #events = 0;

  constructor(head: string | undefined) {
    this.#head = readFields(KnownHead, { head }).head;
    this.#foundAt = this.#head === GENESIS_HASH ? 0 : null;
  }

  see({ position, hash }: Envelope): void {
    this.#events = position;
    if (hash === this.#head) this.#foundAt = position;
  }

  /** Call it after the last event. It gives the log position of the hash sought, and refuses a log that lacks it. */
  requireFound(): number | null {
    if (this.#head === undefined || this.#foundAt !== null) return this.#foundAt;
    throw new Refusal(
      'head-not-found',
      `None of the log's ${this.#events} events has the head hash ${this.#head}. ` +
        'The log was cut short or rewritten, or the hash is from another ledger.',
      { field: 'head' },
    );
  }
}
