import { type Writable } from 'node:stream';
import { HEARTBEAT } from './messages';

const SLICE_BYTES = 64 * 1024;
const HEARTBEAT_MS = 10_000;
const LAST_MESSAGE_MS = 1000;
export const MAX_BACKLOG_BYTES = 8 * 2 ** 20;
export const LONGEST_STALL_MS = 30_000;

/**
 * One reader of a feed, and what it has yet to be sent. A message of any size goes out in slices, as fast as the reader
 * takes them. The reader is dropped if it takes nothing for long, or if too much gathers behind it.
 */
export class Subscriber {
  readonly #waiting: Buffer[] = [];
  #waitingBytes = 0;
  #sending: Buffer | undefined;
  #blocked = false;
  #lastWriteAt = Date.now();
  #onEmpty = (): void => undefined;

  constructor(
    private readonly connection: Writable,
    private readonly onSlow: () => void,
  ) {
    connection.on('drain', () => {
      this.#blocked = false;
      this.#flush();
    });
    connection.on('close', () => this.#onEmpty());
  }

  get isOpen(): boolean {
    return !this.connection.destroyed && !this.connection.writableEnded;
  }

  send(message: Buffer): void {
    if (this.#waitingBytes > MAX_BACKLOG_BYTES) this.#drop();
    if (!this.isOpen) return;
    this.#waiting.push(message);
    this.#waitingBytes += message.length;
    this.#flush();
  }

  /** For a sender that keeps pace with its reader. Resolves when there is room for more, or the reader has gone. */
  emptied(): Promise<void> {
    if (!this.#blocked || !this.isOpen) return Promise.resolve();
    return new Promise((resolve) => (this.#onEmpty = resolve));
  }

  /** Keeps a quiet connection alive, and drops a stalled one. */
  tick(now: number): void {
    const quietMs = now - this.#lastWriteAt;
    if (this.#blocked && quietMs > LONGEST_STALL_MS) this.#drop();
    else if (!this.#blocked && quietMs > HEARTBEAT_MS) this.send(HEARTBEAT);
  }

  /** A reader who is behind gets no last message, as it could land in the middle of another. */
  end(lastMessage: string): void {
    if (!this.isOpen) return;
    if (this.#blocked) return void this.connection.destroy();
    const deadline = setTimeout(() => this.connection.destroy(), LAST_MESSAGE_MS).unref();
    this.connection.end(lastMessage, () => clearTimeout(deadline));
  }

  #drop(): void {
    if (!this.isOpen) return;
    this.connection.destroy();
    this.onSlow();
  }

  #flush(): void {
    while (!this.#blocked && this.isOpen) {
      if (!this.#sending) {
        this.#sending = this.#waiting.shift();
        if (!this.#sending) break;
        this.#waitingBytes -= this.#sending.length;
      }
      const message = this.#sending;
      this.#sending = message.length > SLICE_BYTES ? message.subarray(SLICE_BYTES) : undefined;
      this.#blocked = !this.connection.write(this.#sending ? message.subarray(0, SLICE_BYTES) : message);
      this.#lastWriteAt = Date.now();
    }
    if (!this.#blocked) this.#onEmpty();
  }
}
