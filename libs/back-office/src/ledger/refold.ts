import { Refusal } from '@rollbook/conventions';
import { type Envelope, StoreChanged } from '@rollbook/event-log';
import { ProjectionCheck } from './projection/projection-check';
import { Fold } from './fold';
import { type Ledger } from './ledger';
import { projectorFor } from './open-fold';

export interface RefoldOptions {
  readonly onEvent?: (envelope: Envelope) => void;
  readonly onProgress?: (eventsFolded: number) => void;
  readonly signal?: AbortSignal;
}

const DISAGREEMENT =
  'The projection on disk disagreed with the log, and has been removed. Nothing here was computed from it. Restart any other server on this ledger.';

/**
 * Folds a ledger's store from its first event, trusting nothing that is remembered or on disk, and runs some work on
 * the result. Refuses unless the store holds the history that is served. The notes say what else was found.
 */
export async function refold<Result>(
  ledger: Ledger,
  { onEvent, onProgress, signal }: RefoldOptions,
  work: (fold: Fold, notes: string[]) => Promise<Result> | Result,
): Promise<Result> {
  const { store, head } = ledger;
  const check = await ProjectionCheck.start(projectorFor(store, ledger.options), signal);
  const fold = Fold.scratch({ isInBulk: head.position === 0 });
  try {
    try {
      for await (const page of store.read(0)) {
        for (const candidate of page) {
          const envelope = fold.accept(candidate);
          onEvent?.(envelope);
          if (fold.logPosition === check.logPosition) await check.compareWith(fold, signal);
        }
        await fold.save(signal);
        onProgress?.(fold.logPosition);
        signal?.throwIfAborted();
      }
    } catch (error) {
      const isOfServedEvent =
        error instanceof Refusal && error.code === 'damaged-ledger' && fold.logPosition < head.position;
      if (isOfServedEvent)
        ledger.noteFailure(new StoreChanged(store.name, `position ${fold.logPosition + 1} is broken`));
      throw error;
    }
    if (fold.hashAt(head.position) !== head.hash) {
      ledger.noteFailure(new StoreChanged(store.name, `it lacks the history served up to position ${head.position}`));
    }
    ledger.requireUnchanged();
    const agrees = check.conclude();
    if (!agrees) ledger.distrustProjection();
    return await work(fold, agrees ? [] : [DISAGREEMENT]);
  } finally {
    check.close();
    fold.close();
  }
}
