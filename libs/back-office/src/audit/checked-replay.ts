import { Refusal } from '@rollbook/conventions';
import { Optional, readFields, sha256Hex, supersededBy } from '@rollbook/declarations';
import { brokenAt, ChainChecker, type Envelope, GENESIS_HASH } from '@rollbook/event-log';
import { catalogue } from '../catalogue';
import { replayEvent } from '../ledger/replay';

export class KnownHead {
  @Optional(sha256Hex(), 'A head hash noted earlier and kept elsewhere. The log must still contain it.')
  head?: string;
}

/** A replay from nothing that trusts nothing: it follows the chain, and looks out for a hash noted earlier. */
export class CheckedReplay {
  readonly book = catalogue.initialState();
  readonly chain = new ChainChecker();
  readonly #head: string | undefined;
  #headPosition: number | null = null;

  constructor(head: string | undefined) {
    this.#head = readFields(KnownHead, { head }).head;
    if (this.#head === GENESIS_HASH) this.#headPosition = 0;
  }

  accept(candidate: unknown): Envelope {
    const envelope = this.chain.accept(candidate);
    if ((supersededBy(replayEvent(this.book, envelope)) ?? null) !== envelope.supersedes) {
      throw brokenAt(envelope.position, 'its supersedes field does not name the event that it replaces');
    }
    if (envelope.hash === this.#head) this.#headPosition = envelope.position;
    return envelope;
  }

  /** After the last event: where the hash noted earlier stands, if one was given. */
  requireHead(): number | null {
    if (this.#head === undefined || this.#headPosition !== null) return this.#headPosition;
    throw new Refusal(
      'head-not-found',
      `None of the log's ${this.chain.position} events has the head hash ${this.#head}. ` +
        'The log was cut short or rewritten, or the hash is from another ledger.',
      { field: 'head' },
    );
  }
}
