import { type Fold } from '../fold';
import { isDamage } from './open-projection';
import { type Projector } from './projector';

/** Holds a ledger's projection against one made afresh from the log, at the position that it had reached. */
export class ProjectionCheck {
  logPosition = 0;
  #digest: string | undefined;
  #agrees = true;

  static async start(projector: Projector | undefined, signal?: AbortSignal): Promise<ProjectionCheck> {
    const check = new ProjectionCheck(projector);
    const projection = projector?.openExisting();
    if (!projection) return check;
    try {
      // Other processes may add to it, and a transaction holds it still for this one.
      projection.database.exec('BEGIN');
      check.logPosition = projection.position();
      check.#agrees = check.logPosition === 0;
      check.#digest = await projection.digest(signal);
      projection.database.exec('ROLLBACK');
    } catch (error) {
      check.#agrees = false;
      if (isDamage(error)) return check;
      check.close();
      throw error;
    }
    return check;
  }

  private constructor(private readonly projector: Projector | undefined) {}

  async compareWith(fold: Fold, signal?: AbortSignal): Promise<void> {
    if (this.#digest === undefined) return;
    await fold.save(signal, 1);
    signal?.throwIfAborted();
    const fresh = fold.projector?.isUpToDate ? fold.projector.projection : undefined;
    // With no room for a temporary file, only the last hash can be compared.
    this.#agrees = fresh
      ? (await fresh.digest(signal)) === this.#digest
      : this.projector?.projection?.hashAt(this.logPosition) === fold.hash;
  }

  /** Whether it agreed, once the whole log has been read. One that did not is removed. */
  conclude(): boolean {
    if (!this.#agrees) this.projector?.discard();
    return this.#agrees;
  }

  close(): void {
    this.projector?.close();
  }
}
