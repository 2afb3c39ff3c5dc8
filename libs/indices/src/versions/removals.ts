import { compareText, type Decimal, type IsoDate } from '@rollbook/conventions';
import { type Entered, entered } from '../entered';
import { type EntityId } from '../entities/entity-facts';
import { type Tier } from '../families/family';
import { type Series } from '../series/series';
import { type RemovalFromTrades, type RemovalCause, removalFromTradesOf } from './removal-from-trades';
import { type Holding } from './holdings';

/**
 * A name leaving the index, which makes a new version. Its `logPosition` is that of the fact that caused it.
 * A name can leave existing trades and the tranche pool on other days: see RemovalFromTrades and RemovalFromPool.
 */
export interface Removal extends Entered {
  readonly entity: EntityId;
  /** A fraction of the series at launch. */
  readonly weight: Decimal;
  readonly tier: Tier;
  readonly cause: RemovalCause | 'poll';
  /** The first day on which the new version is in force. */
  readonly effectiveDate: IsoDate;
  /**
   * What it does to trades made before `effectiveDate`. It has the same cause and date, except after a
   * poll: those trades keep the name, until its auction, if there is one.
   */
  readonly fromTrades: RemovalFromTrades | undefined;
  /** The positions of all the facts behind the version. */
  readonly sources: readonly number[];
}

/** A name leaves the index at a positive poll, or when it leaves existing trades, whichever comes first. */
export function removalOf(holding: Holding, series: Series): Removal | undefined {
  const { entity, weight, tier, poll } = holding;
  const fromTrades = removalFromTradesOf(holding, series);
  if (poll && (!fromTrades || poll.data.date < fromTrades.date)) {
    const sources = [...holding.sources, poll.logPosition];
    return {
      entity,
      weight,
      tier,
      cause: 'poll',
      effectiveDate: poll.data.date,
      fromTrades,
      sources,
      ...entered(poll),
    };
  }
  if (!fromTrades) return undefined;
  const { cause, date, logPosition, firstPosition } = fromTrades;
  const sources = [...holding.sources, ...fromTrades.sources];
  return { entity, weight, tier, cause, effectiveDate: date, fromTrades, sources, logPosition, firstPosition };
}

type Timed = Pick<Removal, 'effectiveDate' | 'firstPosition'>;

/** By date. Names that leave on one day take the order of their commands. */
export const inOrderOfEffect = (a: Timed, b: Timed): number =>
  compareText(a.effectiveDate, b.effectiveDate) || a.firstPosition - b.firstPosition;
