import { type Problem } from '@rollbook/conventions';
import { type Effect } from '@rollbook/declarations';
import { type EventSummary } from '../audit/event-summary';

export interface SentCommand {
  readonly input: unknown;
  /** Where it stands in its file, for messages. */
  readonly line?: number;
}

/** Commands that are recorded together or not at all. */
export interface Batch {
  readonly commands: readonly SentCommand[];
  /** Gives each command an id made of the whole batch's digest and its line, so the same file again adds nothing. */
  readonly isFile?: boolean;
}

/** The file that some commands were read from. Each of their events records it. */
export interface SourceFile {
  readonly name?: string;
  /** The SHA-256 of the file's bytes. */
  readonly sha256: string;
}

export interface Submission extends Batch {
  /** One id for the whole batch. The same batch under it gets the first answer, and another is refused. */
  readonly idempotencyKey?: string;
  readonly file?: SourceFile;
  /** Once it is aborted the work is dropped, unless its events are already being stored. */
  readonly signal?: AbortSignal;
  /** Runs the real path, works out the effects, and writes nothing. */
  readonly dryRun?: boolean;
  /** For commands that don't build on each other: goes on past a refusal, to list the others too. */
  readonly listEveryFault?: boolean;
  readonly onProgress?: (done: number, total: number) => void;
}

export const MOST_EVENTS_LISTED = 1000;

export interface Outcome {
  /**
   * `recorded`: the events are in the log. `unchanged`: there was nothing new. `previewed`: a dry
   * run. `proposed`: the events await a second person.
   */
  readonly status: 'recorded' | 'unchanged' | 'previewed' | 'proposed';
  /** True where this command id or file came before. The answer is then the first one. */
  readonly repeated: boolean;
  /** The position of the last event written, else the end of the log. */
  readonly position: number;
  readonly counts: {
    readonly commands: number;
    readonly events: number;
    /** Those of the events that correct or void an earlier one. */
    readonly corrections: number;
  };
  /** The first MOST_EVENTS_LISTED. */
  readonly events: readonly EventSummary[];
  /** The first MOST_PROBLEMS_LISTED. */
  readonly warnings: readonly Problem[];
  /** The figures that would change. Given for dry runs and proposals. */
  readonly effects: readonly Effect[];
  readonly needsApproval: boolean;
  /** The number of the proposal, once made. */
  readonly proposal: number | null;
}
