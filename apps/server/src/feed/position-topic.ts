import { type LedgerPosition } from '@rollbook/client';
import { type LedgerWatch } from '../ledger-watch';
import { eventText } from './messages';
import { type Outbox } from './outbox';
import { paced } from './paced';
import { type Topic } from './topic';

/** Tells only how far the ledger has come, which is enough for a page to know when to read again. */
export class PositionTopic implements Topic {
  readonly readers = new Set<Outbox>();
  #sent: Buffer;

  constructor(private readonly watch: LedgerWatch) {
    this.#sent = this.#message();
  }

  admit(): (reader: Outbox) => void {
    this.#update();
    return (reader) => reader.send(this.#sent);
  }

  readonly advance = paced(() => this.#update());

  tick(): void {
    this.#update();
  }

  #update(): void {
    const message = this.#message();
    if (message.equals(this.#sent)) return;
    this.#sent = message;
    for (const reader of this.readers) reader.send(message);
  }

  #message(): Buffer {
    const reached: LedgerPosition = { position: this.watch.facts.position, asOf: this.watch.today };
    return Buffer.from(eventText('position', reached, reached.position));
  }
}
