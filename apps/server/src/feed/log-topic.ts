import { type LedgerApi } from '@rollbook/back-office';
import { getOrCreate } from '@rollbook/conventions';
import { type Envelope } from '@rollbook/event-log';
import { type LedgerFollower } from '../ledger-follower';
import { type Cursor } from './cursor';
import { eventText, idText } from './messages';
import { type Subscriber } from './subscriber';
import { throttled } from './throttled';
import { type Join, type Topic } from './topic';

/** Readers at most this far behind share one read of the store. One further back reads it alone. */
const MOST_EVENTS_SHARED = 200;

interface EventMessages {
  readonly messages: Buffer;
  readonly end: number;
}

/**
 * An event's message has only its position as id. This second id, sent after it, adds the hash, so that a reader who
 * reconnects also says which history it holds.
 */
const cursorText = ({ position, hash }: Pick<Envelope, 'position' | 'hash'>): string => idText(`${position}:${hash}`);

function messagesOf(page: readonly Envelope[], after: number): EventMessages {
  const messages = Buffer.from(
    page.map((event) => eventText('event', event, event.position) + cursorText(event)).join(''),
  );
  return { messages, end: page.at(-1)?.position ?? after };
}

/** The log itself. Each reader draws from the store at its own pace, so nothing gathers for a slow one. */
export class LogTopic implements Topic {
  readonly readers = new Set<Subscriber>();
  readonly #readings = new Map<number, Promise<EventMessages>>();
  #waiting: (() => void)[] = [];

  constructor(
    private readonly api: Pick<LedgerApi, 'export'>,
    private readonly ledger: LedgerFollower,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  async admit(cursor: Cursor = { position: 0 }, join: Join): Promise<void> {
    const { position } = cursor;
    const hash = await this.ledger.requireInHistory(cursor);
    const reader = join();
    if (!reader) return;
    if (position > 0) reader.send(Buffer.from(cursorText({ position, hash })));
    this.#serve(reader, position).catch(this.onFailure);
  }

  readonly advance = throttled(() => {
    for (const wake of this.#waiting.splice(0)) wake();
  });

  /** Wakes the loops that wait for events, so that those whose readers have gone can end. */
  tick(): void {
    this.advance();
  }

  async #serve(reader: Subscriber, after: number): Promise<void> {
    let logPosition = after;
    while (reader.isOpen) {
      if (logPosition >= this.ledger.facts.logPosition) await new Promise<void>((wake) => this.#waiting.push(wake));
      else logPosition = await this.#sendAfter(reader, logPosition);
    }
  }

  /** Gives the position reached. */
  async #sendAfter(reader: Subscriber, after: number): Promise<number> {
    let logPosition = after;
    for await (const { messages, end } of this.#messagesAfter(after)) {
      reader.send(messages);
      await reader.emptied();
      logPosition = end;
      if (!reader.isOpen) break;
    }
    return logPosition;
  }

  async *#messagesAfter(after: number): AsyncIterable<EventMessages> {
    if (this.ledger.facts.logPosition - after > MOST_EVENTS_SHARED) {
      for await (const page of this.ledger.pagesAfter(this.api, after)) yield messagesOf(page, after);
    } else {
      yield getOrCreate(this.#readings, after, () =>
        this.#firstPage(after).finally(() => this.#readings.delete(after)),
      );
    }
  }

  async #firstPage(after: number): Promise<EventMessages> {
    for await (const page of this.ledger.pagesAfter(this.api, after))
      if (page.length > 0) return messagesOf(page, after);
    return messagesOf([], after);
  }
}
