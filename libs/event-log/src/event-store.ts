import { Refusal } from '@rollbook/conventions';
import { type Envelope } from './envelope';

export interface StoreOptions {
  /** Refuses a ledger that is not there, where it would otherwise be created. */
  readonly mustExist?: boolean;
}

export interface AppendOptions {
  /** The hash of the event at the expected position, for a store whose past can be rewritten. */
  readonly expectedHash?: string;
  /** Gives the batch up, with the signal's reason, unless it is too late for that. */
  readonly signal?: AbortSignal;
}

/** Where one ledger's log is kept. */
export interface EventStore {
  /** Names the store in messages, with no password. */
  readonly name: string;

  /** The full path of the ledger's file, if it has one. */
  readonly file?: string;

  /**
   * Adds a batch, all or nothing, and resolves once it is durable. Throws PositionTaken unless the
   * log ends exactly at `expectedPosition`. The events are iterated once.
   */
  append(expectedPosition: number, events: Iterable<Envelope>, options?: AppendOptions): Promise<void>;

  /** Resolves once any batch that a writer was appending at the call is in the log, or given up. */
  awaitAppends(): Promise<void>;

  /**
   * The events after a position, in order and in pages, at least up to the last batch complete at
   * the call. A page may end within a batch; the last page never does.
   */
  read(afterPosition: number): AsyncIterable<readonly Envelope[]>;

  /** Fills an empty store, all or nothing, from a source too large to hold. Throws PositionTaken if it is not empty. */
  restore(events: AsyncIterable<Envelope>): Promise<void>;

  /** Calls back soon after another writer appends, and perhaps at other times. Returns the way to stop. */
  watch(onChange: () => void): () => void;

  close(): Promise<void>;
}

/** Another writer came first. Catch up, and decide again. */
export class PositionTaken extends Error {
  override readonly name = 'PositionTaken';
}

/** The store could not do its work: it is full, locked, unreachable or the like. */
export class StoreFailure extends Refusal {}

/** The store no longer holds the history that this process read from it. */
export class StoreChanged extends StoreFailure {
  constructor(name: string, fault: string) {
    super(
      'store-changed',
      `The ledger ${name} has changed since it was opened: ${fault}. Find out why, check it with rollbook verify, and start Rollbook again.`,
    );
  }
}

export const anotherEventAt = (name: string, logPosition: number): StoreChanged =>
  new StoreChanged(name, `position ${logPosition} holds another event than it did`);

export const closedLedger = (name: string): StoreFailure =>
  new StoreFailure('store-unavailable', `The ledger ${name} has been closed.`);

export const missingLedger = (name: string): StoreFailure =>
  new StoreFailure(
    'no-ledger',
    `There is no ledger at ${name}. Check --store or ROLLBOOK_STORE. A new ledger starts with its first command or import.`,
    { field: 'store' },
  );
