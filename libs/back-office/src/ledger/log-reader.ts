import { type Facts } from '@rollbook/declarations';
import { type EventStore, GENESIS_HASH, StoreChanged } from '@rollbook/event-log';
import { ProjectionDamaged } from './projection/checksums';
import { type Fold } from './fold';
import { type LedgerOptions } from './ledger-options';
import { openFold } from './open-fold';

/** The last event of a history, whose hash stands for all of it. */
export interface Head {
  readonly position: number;
  readonly hash: string;
}

/** A projection that is damaged this often is on a bad disk, and is done without. */
const MOST_REBUILDS = 3;

/** Keeps a fold in step with a store, and notices when the store no longer holds what was folded. */
export class LogReader {
  readonly listeners = new Set<(logPosition: number) => void>();
  /**
   * The head and facts that readers are given. They move only at the end of a batch, whereas the fold moves with each
   * event.
   */
  head: Head = { position: 0, hash: GENESIS_HASH };
  facts: Facts | undefined;
  #fold: Fold | undefined;
  #rebuilds = 0;
  #change: StoreChanged | undefined;

  constructor(
    private readonly store: EventStore,
    private readonly options: LedgerOptions,
    private readonly closed: AbortSignal,
  ) {}

  /** Undefined until the log has been read, and while the projection is to be rebuilt. */
  get fold(): Fold | undefined {
    return this.#fold?.projector?.projection?.isDamaged ? undefined : this.#fold;
  }

  /** A change of history is final for this process, as its callers may have acted on what it served. */
  noteFailure(error: unknown): void {
    if (error instanceof StoreChanged) this.#change ??= error;
  }

  requireUnchanged(): void {
    if (this.#change) throw this.#change;
  }

  /**
   * Folds the store's new events. Calls must not overlap, nor come while the book holds a writer's unstored events.
   */
  async catchUp(): Promise<{ fold: Fold; facts: Facts }> {
    for (;;) {
      this.requireUnchanged();
      try {
        const fold = this.fold ?? (await this.#reopen());
        await this.#readInto(fold);
        if (fold === this.fold) return { fold, facts: this.publish(fold) };
      } catch (error) {
        this.noteFailure(error);
        if (!(error instanceof ProjectionDamaged)) throw error;
      }
    }
  }

  publish(fold: Fold): Facts {
    if (this.facts?.book === fold.book && this.facts.logPosition === fold.logPosition) return this.facts;
    const facts = (this.facts = fold.book.at(fold.logPosition));
    this.head = { position: fold.logPosition, hash: fold.hash };
    for (const listener of this.listeners) listener(fold.logPosition);
    return facts;
  }

  close(): void {
    this.#fold?.close();
  }

  async #reopen(): Promise<Fold> {
    if (this.#fold) this.#rebuilds++;
    this.#fold?.projector?.discard();
    this.#fold = undefined;
    const options = this.#rebuilds < MOST_REBUILDS ? this.options : { ...this.options, projection: 'off' };
    return (this.#fold = await openFold(this.store, options));
  }

  /** Reads the last event that was folded again, to see that the store still has it. */
  async #readInto(fold: Fold): Promise<void> {
    let pages = 0;
    const { logPosition, hash } = fold;
    fold.isInBulk = this.facts === undefined;
    try {
      for await (const page of this.store.read(Math.max(0, logPosition - 1))) {
        const startsWithKnown = pages++ === 0 && logPosition > 0;
        if (startsWithKnown && page[0]?.hash !== hash) throw this.#lost(logPosition);
        for (const envelope of startsWithKnown ? page.slice(1) : page) fold.accept(envelope);
        await fold.save(this.closed);
        if (pages > 1) this.options.onProgress?.(fold.logPosition, false);
        this.closed.throwIfAborted();
      }
      fold.isInBulk = false;
      await fold.save(this.closed);
    } finally {
      if (pages > 1) this.options.onProgress?.(fold.logPosition, true);
    }
    if (pages === 0 && logPosition > 0) throw this.#lost(logPosition);
    const isRebuilt = this.facts?.book !== fold.book;
    if (isRebuilt && fold.hashAt(this.head.position) !== this.head.hash) throw this.#lost(this.head.position);
  }

  #lost(logPosition: number): StoreChanged {
    return new StoreChanged(this.store.name, `it no longer has the event that was at position ${logPosition}`);
  }
}
