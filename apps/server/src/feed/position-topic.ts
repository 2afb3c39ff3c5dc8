import { type LedgerPosition } from '@rollbook/client';
import { type LedgerFollower } from '../ledger-follower';
import { eventText } from './messages';
import { type Subscriber } from './subscriber';
import { throttled } from './throttled';
import { type Join, type Topic } from './topic';

/** Tells only how far the ledger has come, which is enough for a page to know when to read again. */
export class PositionTopic implements Topic {
  readonly readers = new Set<Subscriber>();
  #sent: Buffer;

  constructor(private readonly ledger: LedgerFollower) {
    this.#sent = this.#message();
  }

  admit(_: unknown, join: Join): void {
    this.#update();
    join()?.send(this.#sent);
  }

  readonly advance = throttled(() => this.#update());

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
    const reached: LedgerPosition = { position: this.ledger.facts.logPosition, asOf: this.ledger.today };
    return Buffer.from(eventText('position', reached, reached.position));
  }
}
