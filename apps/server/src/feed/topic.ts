import { type Cursor } from './cursor';
import { type Subscriber } from './subscriber';

/** Begins the answer, and adds its reader to the topic's. Gives nothing for a HEAD request, which has no body. */
export type Join = () => Subscriber | undefined;

/** Something to subscribe to. All its readers share the work of making its messages. */
export interface Topic {
  readonly readers: Set<Subscriber>;
  /** Refuses what cannot be served, before any answer has begun. Then joins the reader, and starts it off. */
  admit(cursor: Cursor | undefined, join: Join): void | Promise<void>;
  /** The log has grown. */
  advance(): void;
  /** Time has passed, perhaps into another day. */
  tick(): void;
}
