import { type AppendReq, type AppendResp, ReadReq, type ReadResp } from '@eventstore/db-client/generated/streams_pb';
import { type sendUnaryData, type ServerReadableStream, type ServerWritableStream, status } from '@grpc/grpc-js';
import { type CallKind, type Fault } from './faults';
import * as messages from './messages';
import { nameOf, serverError } from './messages';
import { type ProposedRecord, type StreamLog } from './stream-log';

export type ReadCall = ServerWritableStream<ReadReq, ReadResp>;
type AppendCall = ServerReadableStream<AppendReq, AppendResp>;

/** What the nodes of a double share. */
export interface Cluster {
  readonly log: StreamLog;
  readonly ports: readonly number[];
  readonly subscriptions: Set<ReadCall>;
  readonly appends: string[][];
  readonly leader: number | undefined;
  readonly maxAppendBytes: number;
  nextFault(kind: CallKind): Fault;
  isFrozen(node: number): boolean;
}

const CONNECTION_LOST = serverError(status.UNAVAILABLE, 'Connection dropped');

/** The errors that a fault can put in place of any call's work. */
const ERRORS: Partial<Record<string, messages.ServerError>> = {
  unavailable: CONNECTION_LOST,
  busy: serverError(status.UNKNOWN, 'Server Is Too Busy'),
  denied: serverError(status.PERMISSION_DENIED, 'Access Denied', { exception: 'access-denied' }),
};

function proposedIn(request: AppendReq): ProposedRecord {
  const message = request.getProposedMessage()!;
  return {
    id: message.getId()!.getString(),
    type: message.getMetadataMap().get('type')!,
    data: message.getData_asU8(),
    metadata: message.getCustomMetadata_asU8(),
  };
}

/** The Append and Read calls of one node. */
export class StreamsNode {
  constructor(
    private readonly cluster: Cluster,
    private readonly node: number,
  ) {}

  append(call: AppendCall, reply: sendUnaryData<AppendResp>): void {
    const requests: AppendReq[] = [];
    call.on('data', (request) => requests.push(request));
    call.on('end', () => {
      if (call.cancelled || requests.length < 2 || this.cluster.isFrozen(this.node)) return;
      const options = requests[0]!.getOptions()!;
      const stream = nameOf(options.getStreamIdentifier());
      const proposed = requests.slice(1).map(proposedIn);
      this.cluster.appends.push(proposed.map(({ id }) => id));
      const fault = this.cluster.nextFault('append');
      const error = ERRORS[fault] ?? this.#refusal(call, stream) ?? this.#tooLarge(proposed);
      if (error) return reply(error);
      if (fault === 'stall') return;
      const { log } = this.cluster;
      const expected = options.hasAny() ? 'any' : options.hasRevision() ? Number(options.getRevision()) : -1;
      const revision = log.append(stream, expected, proposed);
      if (fault === 'drop-reply') return;
      if (fault === 'cut-reply') return reply(CONNECTION_LOST);
      if (fault === 'commit-timeout') return reply(serverError(status.ABORTED, 'Operation timed out'));
      if (revision === undefined) return reply(null, messages.conflictMessage(log.records(stream).length - 1));
      reply(null, messages.appendedMessage(revision));
    });
  }

  read(call: ReadCall): void {
    if (this.cluster.isFrozen(this.node)) return;
    const options = call.request.getOptions()!;
    const stream = nameOf(options.getStream()!.getStreamIdentifier());
    const fault = this.cluster.nextFault(options.hasSubscription() ? 'subscribe' : 'read');
    const error = ERRORS[fault] ?? this.#refusal(call, stream);
    if (error) return void call.emit('error', error);
    if (fault === 'stall') return;
    if (options.hasSubscription()) return this.#subscribe(call, stream, options.getStream()!);
    const records = this.cluster.log.records(stream);
    if (records.length === 0 || this.cluster.log.softDeleted.has(stream)) call.write(messages.notFoundMessage(stream));
    const revisions = this.#revisionsToRead(stream, options);
    const whole = fault !== 'cut-reply' && fault !== 'drop-reply';
    for (const revision of whole ? revisions : revisions.slice(0, revisions.length / 2)) {
      call.write(messages.eventMessage(stream, revision, records[revision]!));
    }
    if (whole) call.end();
    else if (fault === 'cut-reply') call.emit('error', CONNECTION_LOST);
  }

  /** A read includes the revision that it starts from. */
  #revisionsToRead(stream: string, options: ReadReq.Options): number[] {
    const [first, last] = [this.cluster.log.truncatedBefore.get(stream) ?? 0, this.#lastRevision(stream)];
    const from = options.getStream()!;
    const start = from.hasEnd() ? Infinity : Number(from.getRevision());
    const backwards = options.getReadDirection() === ReadReq.Options.ReadDirection.BACKWARDS;
    const [low, high] = backwards ? [first, Math.min(start, last)] : [Math.max(start, first), last];
    const length = Math.max(0, Math.min(high - low + 1, Number(options.getCount())));
    return Array.from({ length }, (_, index) => (backwards ? high - index : low + index));
  }

  /** A subscription starts after the revision that it names. */
  #subscribe(call: ReadCall, stream: string, from: ReadReq.Options.StreamOptions): void {
    const { log, subscriptions } = this.cluster;
    let sent = from.hasEnd() ? this.#lastRevision(stream) : from.hasRevision() ? Number(from.getRevision()) : -1;
    const send = () => {
      while (subscriptions.has(call) && !this.cluster.isFrozen(this.node) && sent < this.#lastRevision(stream)) {
        sent += 1;
        call.write(messages.eventMessage(stream, sent, log.records(stream)[sent]!));
      }
    };
    subscriptions.add(call);
    log.on(`grew ${stream}`, send);
    call.on('close', () => {
      subscriptions.delete(call);
      log.off(`grew ${stream}`, send);
    });
    call.write(messages.confirmationMessage());
    send();
  }

  #lastRevision(stream: string): number {
    return this.cluster.log.records(stream).length - 1;
  }

  #refusal(call: AppendCall | ReadCall, stream: string) {
    const { leader, ports, log } = this.cluster;
    if (leader === undefined) return serverError(status.UNAVAILABLE, 'Server Is Not Ready');
    if (leader !== this.node) {
      // A real follower would answer from its own copy, which may lag. Nothing here should rely on that.
      if (call.metadata.get('requires-leader')[0] !== 'true') return ERRORS.denied;
      return serverError(status.NOT_FOUND, 'Leader info available', {
        exception: 'not-leader',
        'leader-endpoint-host': messages.LOOPBACK,
        'leader-endpoint-port': ports[leader]!,
      });
    }
    if (!log.tombstoned.has(stream)) return undefined;
    return serverError(status.FAILED_PRECONDITION, 'Deleted', { exception: 'stream-deleted', 'stream-name': stream });
  }

  #tooLarge(proposed: readonly ProposedRecord[]) {
    const { maxAppendBytes } = this.cluster;
    const bytes = proposed.reduce(
      (sum, { data, metadata, type }) => sum + data.length + metadata.length + 2 * type.length,
      0,
    );
    if (bytes <= maxAppendBytes) return undefined;
    return serverError(status.INVALID_ARGUMENT, 'Maximum Append Size Exceeded', {
      exception: 'maximum-append-size-exceeded',
      'maximum-append-size': maxAppendBytes,
    });
  }
}
