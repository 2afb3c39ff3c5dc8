import { type Envelope } from '../envelope';
import { type EventStore, missingLedger, type StoreOptions } from '../event-store';
import { parseAddress } from './address';
import { type Events } from './chunks';
import { Connection } from './connection';
import { LedgerStream } from './ledger-stream';
import { type Placed } from './marks';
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
    private lastSeen: Placed,
  ) {
    this.name = stream.name;
  }

  async append(expectedPosition: number, events: Events): Promise<void> {
    this.lastSeen = await writeBatch(this.stream, expectedPosition, events, this.lastSeen);
  }

  awaitAppends(): Promise<void> {
    return awaitBatchInProgress(this.stream);
  }

  async *read(afterPosition: number): AsyncIterable<readonly Envelope[]> {
    this.lastSeen = await this.stream.tail();
    yield* readLog(this.stream, afterPosition, this.lastSeen);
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
