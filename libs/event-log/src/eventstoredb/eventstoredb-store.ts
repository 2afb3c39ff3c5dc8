import { type Envelope } from '../envelope';
import { type AppendOptions, type EventStore, missingLedger, type StoreOptions } from '../event-store';
import { storedPage } from '../stored-page';
import { parseAddress } from './address';
import { type Events } from './chunks';
import { Connection } from './connection';
import { LedgerStream } from './ledger-stream';
import { endsBatch, EMPTY_TAIL, type RecordPlace } from './record-place';
import { readLog } from './read-log';
import { watchLog } from './watch-log';
import { awaitBatchInProgress, writeBatch } from './write-batch';

/** A ledger in one stream of an EventStoreDB server or cluster, which any number of processes may share. */
export class EventStoreDbStore implements EventStore {
  readonly name: string;
  readonly #watches = new Set<AbortController>();

  static async open(address: string, { mustExist }: StoreOptions = {}): Promise<EventStoreDbStore> {
    const connection = new Connection(parseAddress(address));
    const stream = new LedgerStream(connection);
    try {
      const tail = await stream.tail();
      if (mustExist && tail.committed === 0) throw missingLedger(stream.name);
      return new EventStoreDbStore(connection, stream, tail);
    } catch (error) {
      connection.close();
      throw error;
    }
  }

  private constructor(
    private readonly connection: Connection,
    private readonly stream: LedgerStream,
    private lastSeen: RecordPlace,
  ) {
    this.name = stream.name;
  }

  async append(expectedPosition: number, events: Events, options: AppendOptions = {}): Promise<void> {
    this.lastSeen = await writeBatch(this.stream, expectedPosition, events, this.lastSeen, options);
    if (this.lastSeen.committed > expectedPosition) await this.stream.requireKept();
  }

  awaitAppends(): Promise<void> {
    return awaitBatchInProgress(this.stream);
  }

  async *read(afterPosition: number): AsyncIterable<readonly Envelope[]> {
    const [last] = await Promise.all([this.stream.last(), this.stream.requireStart()]);
    const tail = (this.lastSeen = last?.place ?? EMPTY_TAIL);
    // A reader who is up to date asks for the last event alone, which is already here.
    const wantsOnlyLast = last && endsBatch(tail) && afterPosition === tail.position - 1;
    yield* wantsOnlyLast ? storedPage(tail.position, 1, [last.data]) : readLog(this.stream, afterPosition, tail);
  }

  restore(events: AsyncIterable<Envelope>): Promise<void> {
    return this.append(0, events);
  }

  watch(onChange: () => void): () => void {
    const watch = new AbortController();
    this.#watches.add(watch);
    void watchLog(this.stream, onChange, watch.signal).finally(() => this.#watches.delete(watch));
    return () => watch.abort();
  }

  close(): Promise<void> {
    for (const watch of this.#watches) watch.abort();
    this.connection.close();
    return Promise.resolve();
  }
}
