import { BACKWARDS, END, type JSONEventData, NO_STREAM, START, WrongExpectedVersionError } from '@eventstore/db-client';
import { addAbortSignal } from 'node:stream';
import { brokenAt } from '../chain';
import { StoreFailure } from '../event-store';
import { type Connection } from './connection';
import { streamGone } from './failures';
import { cancelAt, reading, type RecordedEvent } from './reading';
import { EMPTY_TAIL, type RecordPlace, placeOf } from './record-place';

export interface StoredRecord {
  readonly place: RecordPlace;
  readonly data: unknown;
}

const FIRST = { fromRevision: START, maxCount: 1 } as const;
const LAST = { direction: BACKWARDS, fromRevision: END, maxCount: 1 } as const;

/** The records of one ledger's stream, by revision. Every call goes to the leader, which alone has them all. */
export class LedgerStream {
  readonly name: string;
  readonly deadlineMs: number;
  readonly #stream: string;

  constructor(private readonly connection: Connection) {
    ({ name: this.name, deadlineMs: this.deadlineMs, stream: this.#stream } = connection.address);
  }

  async tail(): Promise<RecordPlace> {
    return (await this.last())?.place ?? EMPTY_TAIL;
  }

  /** Undefined only where the stream was never written. The server makes a deleted or expired one look much the same. */
  async last(): Promise<StoredRecord | undefined> {
    const events = await this.connection.retrying(reading(this.#stream, LAST));
    if (events?.[0]) return this.#stored(events[0]);
    if (events) throw streamGone(this.name, 'has expired or been truncated, and none of its events is left');
    if (await this.#isSoftDeleted()) throw streamGone(this.name, 'has been deleted');
    return undefined;
  }

  /** Refuses a stream that has lost its first events, which a reader of its end would never notice. */
  async requireStart(): Promise<void> {
    const [first] = (await this.connection.retrying(reading(this.#stream, FIRST))) ?? [];
    if (!first || this.#stored(first).place.position === 1) return;
    throw brokenAt(1, 'the event is missing, as the start of the stream was deleted or truncated, or has expired');
  }

  /** The server takes an append to a deleted stream as if nothing had happened, so a writer has to look afterwards. */
  async requireKept(): Promise<void> {
    // The append was confirmed, so a failure to look must not turn into "nothing was written".
    const events = await this.connection.once(reading(this.#stream, FIRST)).catch(() => null);
    if (events === null || (events?.[0] && this.#stored(events[0]).place.position === 1)) return;
    throw streamGone(this.name, 'was deleted or has expired, so this write does not count');
  }

  async readFrom(revision: number, maxCount: number): Promise<StoredRecord[]> {
    const events = await this.connection.retrying(reading(this.#stream, { fromRevision: BigInt(revision), maxCount }));
    return (events ?? []).map((event) => this.#stored(event));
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
  follow(revision: number, onRecord: (place: RecordPlace) => void, stop: AbortSignal): Promise<void> {
    const options = { fromRevision: revision < 0 ? START : BigInt(revision), requiresLeader: true } as const;
    return this.connection.once(async (client, heard, over) => {
      const subscription = client.subscribeToStream(this.#stream, options);
      cancelAt(over, subscription, () => subscription.unsubscribe());
      for await (const { event } of addAbortSignal(stop, subscription)) {
        heard();
        if (event) onRecord(this.#stored(event).place);
      }
    });
  }

  async #isSoftDeleted(): Promise<boolean> {
    try {
      const [metadata] = (await this.connection.retrying(reading(`$$${this.#stream}`, LAST))) ?? [];
      return Number((metadata?.data as { $tb?: unknown } | undefined)?.$tb) > Number.MAX_SAFE_INTEGER;
    } catch (error) {
      // A user may have rights on a stream and none on its metadata.
      if (error instanceof StoreFailure && error.code === 'store-access-denied') return false;
      throw error;
    }
  }

  #stored({ metadata, revision, data }: RecordedEvent): StoredRecord {
    const hash = (data as { hash?: string } | null)?.hash;
    return { place: { ...placeOf(this.name, metadata, Number(revision)), hash }, data };
  }
}
