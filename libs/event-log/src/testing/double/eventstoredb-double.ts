import { GossipService } from '@eventstore/db-client/generated/gossip_grpc_pb';
import { ServerFeaturesService } from '@eventstore/db-client/generated/serverfeatures_grpc_pb';
import { StreamsService } from '@eventstore/db-client/generated/streams_grpc_pb';
import { type KeyCertPair, type sendUnaryData, Server, ServerCredentials, status } from '@grpc/grpc-js';
import { promisify } from 'node:util';
import { type CallKind, type Fault } from './faults';
import { featuresMessage, gossipMessage, LOOPBACK, serverError } from './messages';
import { StreamLog } from './stream-log';
import { type Cluster, type ReadCall, StreamsNode } from './streams-service';

/**
 * EventStoreDB as documented and as 24.10 was seen to answer, in memory, over gRPC on loopback, for the real client to talk to.
 * It shares the test's event loop: a test that blocks, as on `spawnSync`, needs `spawnDouble`.
 */
export class EventStoreDbDouble implements Cluster {
  readonly log = new StreamLog().setMaxListeners(0);
  readonly ports: number[] = [];
  readonly subscriptions = new Set<ReadCall>();
  /** The record ids of each append that arrived, whatever became of it. */
  readonly appends: string[][] = [];
  /** The node that leads. Set it to hold an election, and to undefined while there is none. */
  leader: number | undefined = 0;
  maxAppendBytes = 1024 * 1024;
  readonly #servers = new Map<number, Server>();
  readonly #frozen = new Set<number>();
  readonly #faults: Record<CallKind, (Fault | (() => Fault))[]> = { append: [], read: [], subscribe: [] };

  constructor(private readonly certificate?: KeyCertPair) {}

  /** With a certificate, every node uses TLS. */
  static async start(nodes = 1, certificate?: KeyCertPair): Promise<EventStoreDbDouble> {
    const double = new EventStoreDbDouble(certificate);
    for (let node = 0; node < nodes; node += 1) await double.startNode(node);
    return double;
  }

  /** What to give as the store. Options are those of the address, such as `stream`. */
  address(options: Record<string, string | number> = {}, ports = this.ports): string {
    const query = Object.entries({ tls: this.certificate !== undefined, ...options }).map((option) => option.join('='));
    return `esdb://${ports.map((port) => `${LOOPBACK}:${port}`).join(',')}?${query.join('&')}`;
  }

  /** Queues faults for the next calls of a kind, one a call. A function runs when its call arrives. */
  inject(kind: CallKind, ...faults: (Fault | (() => Fault))[]): void {
    this.#faults[kind].push(...faults);
  }

  nextFault(kind: CallKind): Fault {
    const fault = this.#faults[kind].shift() ?? 'none';
    return typeof fault === 'function' ? fault() : fault;
  }

  get faultsLeft(): number {
    return Object.values(this.#faults).flat().length;
  }

  dropSubscriptions(how: 'with an error' | 'with a clean end' | 'in silence'): void {
    for (const call of this.subscriptions) {
      if (how === 'with an error') call.emit('error', serverError(status.ABORTED, 'Consumer too slow'));
      if (how === 'with a clean end') call.end();
    }
    this.subscriptions.clear();
  }

  /** The node keeps its connections, and answers nothing. */
  freezeNode(node = 0): void {
    this.#frozen.add(node);
  }

  isFrozen(node: number): boolean {
    return this.#frozen.has(node);
  }

  /** Starts a node, on the port that it had before, if any. */
  async startNode(node = 0): Promise<void> {
    const server = new Server();
    const streams = new StreamsNode(this, node);
    const answering = (message: () => unknown) => (_: unknown, reply: sendUnaryData<unknown>) => {
      if (!this.isFrozen(node)) reply(null, message());
    };
    server.addService(StreamsService, { append: streams.append.bind(streams), read: streams.read.bind(streams) });
    server.addService(GossipService, { read: answering(() => gossipMessage(this.#members())) });
    server.addService(ServerFeaturesService, { getSupportedMethods: answering(featuresMessage) });
    const bind = promisify(server.bindAsync.bind(server));
    const credentials = this.certificate
      ? ServerCredentials.createSsl(null, [this.certificate])
      : ServerCredentials.createInsecure();
    this.ports[node] = await bind(`${LOOPBACK}:${this.ports[node] ?? 0}`, credentials);
    this.#servers.set(node, server);
  }

  /** Cuts the node's connections at once. The streams are kept. */
  stopNode(node = 0): void {
    this.#servers.get(node)?.forceShutdown();
    this.#servers.delete(node);
  }

  stop(): void {
    for (const node of this.#servers.keys()) this.stopNode(node);
  }

  #members() {
    return this.ports.map((port, node) => ({
      port,
      isAlive: this.#servers.has(node) && !this.isFrozen(node),
      isLeader: node === this.leader,
    }));
  }
}
