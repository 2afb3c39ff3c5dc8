import { compareText, type Decimal, type IsoDate } from '@rollbook/conventions';
import { type Entered, entered } from '../entered';
import { type EntityId } from '../entities/entity-facts';
import { type Tier } from '../families/family';
import { type Series } from '../series/series';
import { type Exit, type ExitCause, exitOf } from './exits';
import { type Holding } from './holdings';

/** A name leaving a series' current version. Its positions are those of the fact that made the new one. */
export interface Departure extends Entered {
  readonly entity: EntityId;
  /** A fraction of the series at launch. */
  readonly weight: Decimal;
  readonly tier: Tier;
  readonly cause: ExitCause | 'poll';
  /** The first day on which the new version is in force. */
  readonly effectiveDate: IsoDate;
  /**
   * What it does to trades made before `effectiveDate`. It has the same cause and date, except after a
   * poll: those trades keep the name, so its exit comes later, or not at all.
   */
  readonly exit: Exit | undefined;
  /** The positions of all the facts behind the version. */
  readonly sources: readonly number[];
}

/** By a poll or by its exit, whichever comes first. */
export function departureOf(holding: Holding, series: Series): Departure | undefined {
  const { entity, weight, tier, poll } = holding;
  const exit = exitOf(holding, series);
  if (poll && (!exit || poll.data.date < exit.date)) {
    const sources = [...holding.sources, poll.position];
    return { entity, weight, tier, cause: 'poll', effectiveDate: poll.data.date, exit, sources, ...entered(poll) };
  }
  if (!exit) return undefined;
  const { cause, date, position, firstPosition } = exit;
  const sources = [...holding.sources, ...exit.sources];
  return { entity, weight, tier, cause, effectiveDate: date, exit, sources, position, firstPosition };
}

type Timed = Pick<Departure, 'effectiveDate' | 'firstPosition'>;

/** By date. Names that leave on one day take the order of their commands. */
export const inOrderOfEffect = (a: Timed, b: Timed): number =>
  compareText(a.effectiveDate, b.effectiveDate) || a.firstPosition - b.firstPosition;
