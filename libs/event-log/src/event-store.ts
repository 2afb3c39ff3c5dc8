import { Refusal } from '@rollbook/conventions';
import { type Envelope } from './envelope';

/** Where one ledger's log is kept. */
export interface EventStore {
  /** Names the store in messages, with no password. */
  readonly name: string;

  /**
   * Adds a batch, all or nothing, and resolves once it is durable. Throws PositionTaken unless the
   * log ends exactly at `expectedPosition`. The events are iterated once.
   */
  append(expectedPosition: number, events: Iterable<Envelope>): Promise<void>;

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
