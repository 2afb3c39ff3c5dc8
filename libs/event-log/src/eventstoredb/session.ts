import { EventStoreDBClient } from '@eventstore/db-client';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Address, badAddress } from './address';

/** The server said nothing for the whole deadline. */
export class Silence extends Error {}

/** One call on a client. It reports each message it hears, which restarts its timer, and stops at the signal. */
export type Call<Result> = (client: EventStoreDBClient, heard: () => void, over: AbortSignal) => Promise<Result>;

function createClient(address: Address): EventStoreDBClient {
  try {
    return EventStoreDBClient.connectionString(address.connectionString);
  } catch (error) {
    if (error instanceof URIError) throw badAddress('a % in it must be written as %25');
    throw badAddress(
      /certificate|userCertFile|EISDIR|EACCES/.test(String(error))
        ? 'tlsCAFile, userCertFile and userKeyFile must name files that can be read, and the last two go together'
        : 'the client does not accept its options or its certificates',
    );
  }
}

/**
 * One client, from its first call until it is ended. A client is replaced after a fault rather than
 * trusted to recover: it remembers a failed search for the leader for ever, and stays with a frozen node.
 */
export class Session {
  readonly #client: EventStoreDBClient;
  readonly #deadlineMs: number;
  readonly #interruptions = new Set<(cause: Error) => void>();
  #used = false;

  constructor(address: Address) {
    this.#client = createClient(address);
    this.#deadlineMs = address.deadlineMs;
    // Selects plain Append. BatchAppend has no timer, and one fault there fails every client in the process.
    // The public way, credentials on each call, is closed to an address that has none.
    this.#client['supports'] = () => Promise.resolve(false);
  }

  /** Runs a call under a timer of its own, as the client sets none on reads or on finding a node. */
  async run<Result>(call: Call<Result>): Promise<Result> {
    const over = new AbortController();
    let interrupt: (cause: Error) => void = () => undefined;
    const interrupted = new Promise<never>((_, reject) => this.#interruptions.add((interrupt = reject)));
    const timer = setTimeout(() => interrupt(new Silence(`no answer in ${this.#deadlineMs} ms`)), this.#deadlineMs);
    this.#used = true;
    try {
      return await Promise.race([interrupted, call(this.#client, () => timer.refresh(), over.signal)]);
    } finally {
      clearTimeout(timer);
      this.#interruptions.delete(interrupt);
      over.abort();
    }
  }

  /** Fails the calls in flight before cancelling them, since a cancelled read looks like a complete one. */
  end(): void {
    for (const interrupt of this.#interruptions) interrupt(new Error('the connection was dropped'));
    // A client that never found a node has nothing to release.
    if (this.#used) this.#release().catch(() => undefined);
  }

  /** `dispose` alone leaves the socket open. */
  async #release(): Promise<void> {
    const channel = await this.#client['getChannel']();
    // An append that starts on a closed channel throws where nothing can catch it, so let those under way start.
    await nextTurn();
    channel.close();
    await this.#client.dispose();
  }
}
