import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { type Fact, type FactBook } from '@rollbook/declarations';
import { type Envelope } from '@rollbook/event-log';
import { isDamage, isLocked, openProjection, scratchProjection } from './open-projection';
import { type Projection } from './projection';
import { type ProjectionFile } from './projection-file';

/** Up to this many events may wait while another process is writing. Past it, this one waits for the lock. */
const MOST_WAITING = 20_000;
const LOCK_WAIT_MS = 5000;
const LOCK_RETRY_MS = 2;

/** Writes folded events to a projection. A failure to write never fails a command: the projector only stops writing. */
export class Projector {
  projection: Projection | undefined;
  #identity: string | undefined;
  #waiting: (readonly [Envelope, Fact])[] = [];
  #hasStopped = false;

  /** With no file, or one that cannot be used, the projection is a temporary one. */
  constructor(
    private readonly file?: ProjectionFile,
    private readonly fingerprint = '',
  ) {}

  /** Whether the projection holds every event that was noted. */
  get isUpToDate(): boolean {
    return !this.#hasStopped && this.#waiting.length === 0;
  }

  /** Opens the projection that an earlier process left, if there is one to use. A damaged one is removed. */
  openExisting(): Projection | undefined {
    this.#tryFile((file) => {
      if (file.exists()) this.#open(file);
    });
    return this.projection;
  }

  note(envelope: Envelope, event: Fact): void {
    if (!this.#hasStopped) this.#waiting.push([envelope, event]);
  }

  /** Writes the events noted, if there are at least so many, in transactions of a given size. */
  async save(book: FactBook, least: number, size: number, stop?: AbortSignal): Promise<void> {
    if (this.#waiting.length < least) return;
    let giveUpAt = performance.now() + LOCK_WAIT_MS;
    while (this.#waiting.length > 0 && !stop?.aborted) {
      try {
        this.#writable().add(book, this.#waiting.slice(0, size));
        this.#waiting.splice(0, size);
        giveUpAt = performance.now() + LOCK_WAIT_MS;
        if (this.#waiting.length > 0) await setImmediate();
      } catch (error) {
        if (isLocked(error) && this.#waiting.length < MOST_WAITING) return;
        if (isLocked(error) && performance.now() < giveUpAt) await sleep(LOCK_RETRY_MS);
        else this.#stop(error);
      }
    }
  }

  /** Closes the projection and removes its file, unless another process has already put a new one there. */
  discard(): void {
    this.#tryFile((file) => {
      if (file.identity === this.#identity) file.remove();
    });
    this.close();
    this.projection = this.#identity = undefined;
  }

  close(): void {
    this.projection?.database.close();
  }

  #writable(): Projection {
    if (!this.projection) this.#tryFile((file) => this.#open(file));
    if (this.#identity !== undefined && this.file?.identity !== this.#identity) {
      throw new Error('The projection was deleted or replaced');
    }
    return (this.projection ??= scratchProjection());
  }

  #stop(cause: unknown): void {
    if (this.projection && isDamage(cause)) this.projection.isDamaged = true;
    this.#hasStopped = true;
    this.#waiting = [];
  }

  #open(file: ProjectionFile): void {
    this.projection = openProjection(file, this.fingerprint);
    this.#identity = file.identity;
  }

  #tryFile(work: (file: ProjectionFile) => void): void {
    try {
      if (this.file) work(this.file);
    } catch (error) {
      if (isDamage(error)) this.#tryFile((file) => file.remove());
    }
  }
}
