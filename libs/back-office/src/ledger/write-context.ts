import { type Instant } from '@rollbook/conventions';
import { type FactBook } from '@rollbook/declarations';
import { type CommandIds } from './command-ids';
import { type PendingEvent } from './pending-events';

/** What a writer decides with. It evolves `book`, and whatever it does not return is taken back. */
export interface WriteContext {
  readonly book: FactBook;
  readonly commandIds: CommandIds;
  readonly now: Instant;
}

export interface Decided<Answer> {
  /** The events to store: none, or all that the book gained. */
  readonly events: readonly PendingEvent[];
  readonly answer: Answer;
  /** Mends the answer if the events are stored with a later time than `now`, as those of a slow batch are. */
  readonly restamp?: (answer: Answer, recordedAt: Instant) => Answer;
}

export type Decide<Answer> = (context: WriteContext) => Promise<Decided<Answer>>;
