import { type Fact, supersededBy } from '@rollbook/declarations';
import { brokenAt, ChainChecker, type Envelope, GENESIS_HASH } from '@rollbook/event-log';
import { Pace } from '@rollbook/files';
import { catalogue } from '../catalogue';
import { type Projection } from './projection/projection';
import { Projector } from './projection/projector';
import { CommandIds, type Receipt } from './command-ids';
import { replayEvent } from './replay';

export interface FoldLimits {
  /** How many events gather before they are written to the projection. */
  readonly saveEvery: number;
  /** How many gather in memory before they are left to the projection. */
  readonly mostInMemory: number;
}

export const USUAL_LIMITS: FoldLimits = { saveEvery: 1000, mostInMemory: 50_000 };

/** Larger transactions take less time in all, but other work has to wait while each one runs. */
const TRANSACTION_SIZE = { usual: 1000, inBulk: 10_000 };

/** The state that a log's events give, with their chain checked. Given a projector, it keeps the older ones on disk. */
export class Fold {
  readonly book = catalogue.initialState();
  readonly commandIds: CommandIds;
  /** Set while the process has nothing to do but fold a log, so that it may save seldom and in large transactions. */
  isInBulk = false;
  readonly #chain = new ChainChecker();
  /** The receipts and hashes of the events that are still in memory. The projection has the older ones. */
  readonly #receipts = new Map<string, Receipt>();
  #hashes: string[] = [];

  /** A fold from nothing, in bounded memory, which shares nothing with any other. Close it after use. */
  static scratch({ isInBulk = true } = {}): Fold {
    const limits = { ...USUAL_LIMITS, saveEvery: USUAL_LIMITS.mostInMemory };
    return Object.assign(new Fold(new Projector(), limits), { isInBulk });
  }

  constructor(
    readonly projector: Projector | undefined,
    private readonly limits: FoldLimits,
  ) {
    this.commandIds = new CommandIds({
      get: (id) => this.#receipts.get(id) ?? this.#archivedReceipt(id),
      set: (id, receipt) => void this.#receipts.set(id, receipt),
    });
  }

  /** The last stored event. The book may have more, while a writer decides. */
  get logPosition(): number {
    return this.#chain.logPosition;
  }

  get hash(): string {
    return this.#chain.hash;
  }

  hashAt(logPosition: number): string | undefined {
    const { archivedThrough } = this.book;
    if (logPosition > archivedThrough) return this.#hashes[logPosition - archivedThrough - 1];
    return logPosition === 0 ? GENESIS_HASH : this.projector?.projection?.hashAt(logPosition);
  }

  /** Starts from where a projection had got to. */
  resume(projection: Projection, logPosition: number): void {
    this.book.readFrom(projection, logPosition);
    this.#chain.continueFrom(logPosition, projection.hashAt(logPosition));
  }

  /** Folds the next event of a log, or refuses it and stays as it was. */
  accept(candidate: unknown): Envelope {
    const { logPosition, hash } = this.#chain;
    try {
      const envelope = this.#chain.accept(candidate);
      const fact = replayEvent(this.book, envelope);
      if ((supersededBy(fact) ?? null) !== envelope.supersedes) {
        throw brokenAt(envelope.position, 'its supersedes field does not name the event that it replaces');
      }
      this.noteStored(envelope, fact);
      return envelope;
    } catch (error) {
      this.book.rewindTo(logPosition);
      this.#chain.continueFrom(logPosition, hash);
      throw error;
    }
  }

  /** Takes note that the next event of the book is in the log. */
  noteStored(envelope: Envelope, fact: Fact): void {
    this.commandIds.note(envelope);
    this.#chain.continueFrom(envelope.position, envelope.hash);
    this.#hashes.push(envelope.hash);
    this.projector?.note(envelope, fact);
  }

  /** Moves what has gathered to disk, when there is enough. Call it between events, at least every few thousand. */
  async save(stop?: AbortSignal, least?: number): Promise<void> {
    const { projector, book, isInBulk } = this;
    const size = isInBulk ? TRANSACTION_SIZE.inBulk : TRANSACTION_SIZE.usual;
    least ??= Math.max(this.limits.saveEvery, isInBulk ? size : 0);
    await projector?.save(book, least, size, stop);
    const projection = projector?.isUpToDate ? projector.projection : undefined;
    if (!projection || this.#hashes.length < this.limits.mostInMemory) return;
    await new Pace().each(book.preparingToArchive(), () => undefined);
    book.readFrom(projection, this.logPosition);
    this.#receipts.clear();
    this.#hashes = [];
  }

  close(): void {
    this.projector?.close();
  }

  #archivedReceipt(id: string): Receipt | undefined {
    const { archivedThrough } = this.book;
    const receipt = archivedThrough === 0 ? undefined : this.projector?.projection?.receipt(id);
    return receipt && receipt.first <= archivedThrough ? receipt : undefined;
  }
}
