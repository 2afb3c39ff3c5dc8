import { type Facts } from '@rollbook/declarations';
import { SuccessionRecorded } from '../credit-events/succession';
import { type EntityId, type OfEntity } from '../entities/entity-facts';
import { idsOf } from '../entities/merges';
import { type Tier } from '../families/family';
import { allSeries, type Series } from '../series/series';
import { type Holding, holdingsOf } from './holdings';

/** The series that have held a name at any time. The lists at launch are enough, unless the name is a successor. */
export function seriesThatHeld(facts: Facts, entity: EntityId): Series[] {
  const ids = idsOf(facts, entity);
  const isSuccessor = facts.all(SuccessionRecorded).some(({ data }) => data.successors.some((id) => ids.includes(id)));
  return allSeries(facts).filter((series) => {
    const names: readonly OfEntity[] = isSuccessor ? holdingsOf(facts, series) : series.constituents;
    return names.some((name) => ids.includes(name.entity));
  });
}

/** A name's holdings in one series, oldest first. It has several where a succession changed its weight. */
export function holdingsOfName(facts: Facts, series: Series, entity: EntityId): Holding[] {
  const ids = idsOf(facts, entity);
  return holdingsOf(facts, series).filter((holding) => ids.includes(holding.entity));
}

/** The tier at which a series holds or held a name. For any other name, the tier of the series. */
export function tierOf(facts: Facts, series: Series, entity: EntityId): Tier {
  return holdingsOfName(facts, series, entity).at(-1)?.tier ?? series.tier;
}
