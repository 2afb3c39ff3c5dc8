import { type Envelope, hashOf, missingAt, StoreChanged } from '@rollbook/event-log';
import { type Ledger } from '../ledger/ledger';

/** Reads single events from the store. Those near each other, asked for in rising order, cost one page. */
export class StoredEvents {
  #page: readonly Envelope[] = [];

  constructor(private readonly ledger: Ledger) {}

  /** Refuses an event that is not the one that the ledger folded, as the store may have changed since. */
  async at(logPosition: number): Promise<Envelope> {
    const envelope = await this.#read(logPosition);
    const { hash, ...content } = envelope;
    const [previousHash, served] = [await this.ledger.hashAt(logPosition - 1), await this.ledger.hashAt(logPosition)];
    if (hash === served && hashOf(content, previousHash) === served) return envelope;
    const change = new StoreChanged(this.ledger.store.name, `event ${logPosition} is not the one that was read`);
    this.ledger.noteFailure(change);
    throw change;
  }

  async #read(logPosition: number): Promise<Envelope> {
    const held = this.#page[logPosition - (this.#page[0]?.position ?? 0)];
    if (held) return held;
    for await (const page of this.ledger.store.read(logPosition - 1)) {
      this.#page = page;
      if (page[0]) return page[0];
    }
    throw missingAt(logPosition);
  }
}
