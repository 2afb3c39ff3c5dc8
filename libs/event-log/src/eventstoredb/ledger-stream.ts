import {
  BACKWARDS,
  END,
  type JSONEventData,
  NO_STREAM,
  type ReadStreamOptions,
  type ResolvedEvent,
  START,
  StreamNotFoundError,
  WrongExpectedVersionError,
} from '@eventstore/db-client';
import { addAbortSignal } from 'node:stream';
import { type Connection } from './connection';
import { ORIGIN, type Placed, placed } from './marks';

export interface StoredRecord {
  readonly mark: Placed;
  readonly data: unknown;
}

type RecordedEvent = NonNullable<ResolvedEvent['event']>;

interface Source {
  on(event: 'error', listener: () => void): unknown;
  destroy(): unknown;
}

/** Leaving a loop does not end the client's call, and an error after that would find no listener. */
function cancelAt(signal: AbortSignal, source: Source, cancel: () => Promise<void>): void {
  source.on('error', () => undefined);
  signal.addEventListener('abort', () => {
    source.destroy();
    cancel().catch(() => undefined);
  });
}

/** The records of one ledger's stream, by revision. Every call goes to the leader, which alone has them all. */
export class LedgerStream {
  readonly name: string;
  readonly deadlineMs: number;
  readonly #stream: string;

  constructor(private readonly connection: Connection) {
    ({ name: this.name, deadlineMs: this.deadlineMs, stream: this.#stream } = connection.address);
  }

  async tail(): Promise<Placed> {
    const [last] = await this.#read({ direction: BACKWARDS, fromRevision: END, maxCount: 1 });
    return last?.mark ?? ORIGIN;
  }

  readFrom(revision: number, maxCount: number): Promise<StoredRecord[]> {
    return this.#read({ fromRevision: BigInt(revision), maxCount });
  }

  /**
   * Gives the revision of the last record written, or nothing if another writer has added to the stream.
   * Every try sends the same ids and expected revision, so the server takes the records at most once.
   */
  appendAfter(revision: number, records: JSONEventData[], commits: boolean): Promise<number | undefined> {
    const options = { expectedRevision: revision < 0 ? NO_STREAM : BigInt(revision), requiresLeader: true } as const;
    return this.connection.retrying(
      async (client) => {
        try {
          return Number((await client.appendToStream(this.#stream, records, options)).nextExpectedRevision);
        } catch (error) {
          if (error instanceof WrongExpectedVersionError) return undefined;
          throw error;
        }
      },
      { commits },
    );
  }

  /** Reports each record after a revision, until the subscription ends, fails, falls silent or is stopped. */
  follow(revision: number, onRecord: (mark: Placed) => void, stop: AbortSignal): Promise<void> {
    const options = { fromRevision: revision < 0 ? START : BigInt(revision), requiresLeader: true } as const;
    return this.connection.once(async (client, heard, over) => {
      const subscription = client.subscribeToStream(this.#stream, options);
      cancelAt(over, subscription, () => subscription.unsubscribe());
      for await (const { event } of addAbortSignal(stop, subscription)) {
        heard();
        if (event) onRecord(this.#stored(event).mark);
      }
    });
  }

  async #read(options: ReadStreamOptions): Promise<StoredRecord[]> {
    const events = await this.connection.retrying(async (client, heard, over) => {
      const reading = client.readStream(this.#stream, { ...options, requiresLeader: true });
      cancelAt(over, reading, () => reading.cancel());
      const received: RecordedEvent[] = [];
      try {
        for await (const { event } of reading) {
          heard();
          if (event) received.push(event);
        }
      } catch (error) {
        if (!(error instanceof StreamNotFoundError)) throw error;
      }
      return received;
    });
    return events.map((event) => this.#stored(event));
  }

  #stored({ metadata, revision, data }: RecordedEvent): StoredRecord {
    return { mark: placed(this.name, metadata, Number(revision)), data };
  }
}
