import { type Cursor } from './cursor';
import { type Outbox } from './outbox';

/** Something to subscribe to. All its readers share the work of making its messages. */
export interface Topic {
  readonly readers: Set<Outbox>;
  /** Refuses what cannot be served, before any answer has begun. Then gives the way to start a reader off. */
  admit(cursor: Cursor | undefined): (reader: Outbox) => void;
  /** The log has grown. */
  advance(): void;
  /** Time has passed, perhaps into another day. */
  tick(): void;
}
