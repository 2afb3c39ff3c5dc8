import { setImmediate } from 'node:timers/promises';
import { EventStoreDBClient } from '@eventstore/db-client';
import { type Channel } from '@grpc/grpc-js';
import { type Address, type Endpoint } from './address';
import { openChannel } from './channel';
import { findLeader } from './find-leader';

/** The server said nothing for the whole deadline. */
export class NoAnswer extends Error {}

/** One call on a client. It reports each message it hears, which restarts its timer, and stops at the signal. */
export type ClientCall<Result> = (client: EventStoreDBClient, heard: () => void, over: AbortSignal) => Promise<Result>;

/**
 * One client, from its first call until it is ended. A client is replaced after a fault rather than
 * trusted to recover: it remembers a failed search for the leader for ever, and stays with a frozen node.
 */
export class ClientSession {
  /** Whether some node of a cluster has named its leader, which shows that the cluster is there. */
  hasLeader = false;
  readonly #client: EventStoreDBClient;
  readonly #channels: Channel[] = [];
  readonly #interruptions = new Set<(cause: Error) => void>();
  readonly #ended = new AbortController();

  /** It connects to `leader`, where the last session was told of one. */
  constructor(
    private readonly address: Address,
    private readonly leader?: Endpoint,
  ) {
    const { nodes, deadlineMs, connectionName, tls, user } = address;
    // The client is never given the address as text, which it would log whole under DEBUG.
    const settings = { endpoint: nodes[0], defaultDeadline: deadlineMs, connectionName };
    this.#client = new EventStoreDBClient(settings, { insecure: !tls }, user);
    this.#client['createChannel'] = () => this.#connect();
    // Selects plain Append. BatchAppend has no timer, and one fault there fails every client in the process.
    // The public way, credentials on each call, is closed to an address that has none.
    this.#client['supports'] = () => Promise.resolve(false);
  }

  /** Runs a call under a timer of its own, as the client sets none on reads or on finding a node. */
  async run<Result>(call: ClientCall<Result>): Promise<Result> {
    const { deadlineMs } = this.address;
    const over = new AbortController();
    let interrupt: (cause: Error) => void = () => undefined;
    const interrupted = new Promise<never>((_, reject) => this.#interruptions.add((interrupt = reject)));
    const timer = setTimeout(() => interrupt(new NoAnswer(`no answer in ${deadlineMs} ms`)), deadlineMs);
    try {
      return await Promise.race([interrupted, call(this.#client, () => timer.refresh(), over.signal)]);
    } finally {
      clearTimeout(timer);
      this.#interruptions.delete(interrupt);
      over.abort();
    }
  }

  /** Fails the calls in flight, with the cause, before cancelling them, since a cancelled read looks like a complete one. */
  end(cause?: unknown): void {
    for (const interrupt of this.#interruptions) interrupt(new SessionEnded(cause));
    this.#ended.abort();
    this.#release().catch(() => undefined);
  }

  async #connect(): Promise<Channel> {
    const { address } = this;
    const leader = this.leader ?? (address.isCluster ? await findLeader(address, this.#ended.signal) : undefined);
    this.#ended.signal.throwIfAborted();
    this.hasLeader = leader !== undefined;
    const channel = openChannel(address, leader ?? address.nodes[0]);
    this.#channels.push(channel);
    return channel;
  }

  /** `dispose` alone leaves the socket open. */
  async #release(): Promise<void> {
    // An append that starts on a closed channel throws where nothing can catch it, so let those under way start.
    await setImmediate();
    for (const channel of this.#channels) channel.close();
    await this.#client.dispose();
  }
}

/** A call was cut off because another on its session failed. The server may have carried it out. */
export class SessionEnded extends Error {
  constructor(cause: unknown) {
    super('the connection was dropped', { cause });
  }
}
