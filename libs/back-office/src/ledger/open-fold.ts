import { type Envelope, type EventStore } from '@rollbook/event-log';
import { catalogue } from '../catalogue';
import { ProjectionDamaged } from './projection/checksums';
import { fingerprintOf } from './projection/fingerprint';
import { ProjectionFile } from './projection/projection-file';
import { Projector } from './projection/projector';
import { Fold, USUAL_LIMITS } from './fold';
import { type LedgerOptions } from './ledger-options';

/** Undefined past the end of the log. */
export async function storedAt(store: EventStore, logPosition: number): Promise<Envelope | undefined> {
  for await (const [envelope] of store.read(logPosition - 1)) return envelope;
  return undefined;
}

/** Undefined where the projection is turned off. */
export function projectorFor(store: EventStore, options: LedgerOptions): Projector | undefined {
  const { projection: setting = process.env.ROLLBOOK_PROJECTION ?? '' } = options;
  if (setting === 'off') return undefined;
  const file = new ProjectionFile(store, setting === '' ? undefined : setting);
  return new Projector(file, fingerprintOf(catalogue.initialState().types));
}

/** A fold that starts where the ledger's projection ends, if that is of this history. Any other is discarded. */
export async function openFold(store: EventStore, options: LedgerOptions): Promise<Fold> {
  const projector = projectorFor(store, options);
  const fold = new Fold(projector, options.limits ?? USUAL_LIMITS);
  const projection = projector?.openExisting();
  if (!projection) return fold;
  try {
    const logPosition = projection.position();
    if (logPosition === 0) return fold;
    if (projection.hashAt(logPosition) !== (await storedAt(store, logPosition))?.hash) throw new ProjectionDamaged();
    fold.resume(projection, logPosition);
  } catch (error) {
    if (!(error instanceof ProjectionDamaged)) {
      fold.close();
      throw error;
    }
    projector?.discard();
  }
  return fold;
}
