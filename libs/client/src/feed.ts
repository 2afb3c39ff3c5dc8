import { RollbookError } from './error';
import { linesOf } from './lines';
import { type Call, type Transport } from './transport';
import type { ProblemDetails } from './wire';

const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 5000;
/** The server sends something at least every 15 seconds. */
const LONGEST_SILENCE_MS = 45_000;

export interface FeedMessage {
  readonly event: string;
  readonly id: string | undefined;
  /** Absent where the message only moves the cursor. */
  readonly data: string | undefined;
}

export type MessageHandler = (message: FeedMessage & { data: string }) => void | Promise<void>;

export interface FeedOptions {
  /** `live` on each connection, and `reconnecting`, with the cause, each time that one fails. */
  readonly onStatus?: (status: 'live' | 'reconnecting', cause?: RollbookError) => void;
  /** The feed has ended for good: the server refused it, or a handler threw. Without this, `done` rejects. */
  readonly onError?: (error: Error) => void;
}

export interface Subscription {
  /** Settles when the feed has ended for good. */
  readonly done: Promise<void>;
  readonly close: () => void;
}

/** A message counts only once the blank line after it has come, so a cut never leaves half of one. */
async function* messagesOf(lineGroups: AsyncIterable<string[]>): AsyncIterable<FeedMessage> {
  let fields = new Map<string, string>();
  for await (const lines of lineGroups) {
    for (const line of lines) {
      const colon = line.indexOf(': ');
      if (colon > 0) fields.set(line.slice(0, colon), line.slice(colon + 2));
      if (line !== '') continue;
      if (fields.size > 0)
        yield { event: fields.get('event') ?? 'message', id: fields.get('id'), data: fields.get('data') };
      fields = new Map();
    }
  }
}

/** Keeps one feed open, and carries on from the last message handled whenever the connection breaks. */
export class Feed {
  #closed = false;
  #failures = 0;
  #interrupt = (): void => undefined;

  constructor(
    private readonly transport: Transport,
    private readonly call: Call,
    private readonly options: FeedOptions,
    /** Sent on each connection. It moves to a message's id once that is handled, unless the handler has moved it. */
    public cursor?: string,
  ) {}

  open(handle: MessageHandler): Subscription {
    const { onError } = this.options;
    const running = this.#run(handle);
    return {
      done: onError ? running.catch((error: unknown) => onError(error as Error)) : running,
      close: () => {
        this.#closed = true;
        this.#interrupt();
      },
    };
  }

  async #run(handle: MessageHandler): Promise<void> {
    while (!this.#closed) {
      for await (const { event, id, data } of this.#connection()) {
        const before = this.cursor;
        if (data !== undefined) await handle({ event, id, data });
        if (this.cursor === before) this.cursor = id ?? before;
        if (data !== undefined) this.#failures = 0;
      }
    }
  }

  /** The messages of one connection. If another is worth trying, it ends after a pause; if not, it throws. */
  async *#connection(): AsyncIterable<FeedMessage> {
    const connection = new AbortController();
    this.#interrupt = () => connection.abort();
    let silence: ReturnType<typeof setTimeout> | undefined;
    const onBytes = (): void => {
      clearTimeout(silence);
      silence = setTimeout(() => connection.abort(), LONGEST_SILENCE_MS);
    };
    let cause: RollbookError | undefined;
    try {
      onBytes();
      const headers: Call['headers'] = this.cursor === undefined ? {} : { 'last-event-id': this.cursor };
      const call = { ...this.call, headers, signal: connection.signal };
      const { body } = await this.transport.stream(call, 'text/event-stream');
      this.options.onStatus?.('live');
      for await (const message of messagesOf(linesOf(body, onBytes))) {
        if (this.#closed) return;
        if (message.event !== 'end' || message.data === undefined) yield message;
        // The next attempt tells whether this is final: a token that expired may have been renewed.
        else cause = new RollbookError(JSON.parse(message.data) as ProblemDetails);
      }
    } catch (error) {
      cause = this.transport.failure(error);
      if (!cause.isTemporary && !this.#closed) throw cause;
    } finally {
      clearTimeout(silence);
    }
    if (!this.#closed) await this.#pause(cause);
  }

  /** Of random length, so that the readers of a restarted server don't all return at once. */
  #pause(cause: RollbookError | undefined): Promise<void> {
    const longest = Math.min(FIRST_PAUSE_MS * 2 ** this.#failures++, LONGEST_PAUSE_MS);
    return new Promise((resume) => {
      const timer = setTimeout(resume, (longest * (1 + Math.random())) / 2);
      this.#interrupt = () => {
        clearTimeout(timer);
        resume();
      };
      this.options.onStatus?.('reconnecting', cause);
    });
  }
}
