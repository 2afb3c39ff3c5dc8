import { type IsoDate } from '@rollbook/conventions';
import { defineFact, derive, type Fact, type Facts } from '@rollbook/declarations';
import { type EntityId, type OfEntity } from '../entities/entity-facts';
import { EntitiesMerged, idsOf } from '../entities/merges';
import { linesOf, SeriesRolled } from '../series/series-rolled';

export interface Succession extends OfEntity {
  readonly date: IsoDate;
  readonly successors: readonly EntityId[];
}

/** For the `restsOn` of a fact about a name that some series must have held. */
export const RESTS_ON_INDEXED_ENTITY = {
  types: [SeriesRolled, { type: 'SuccessionRecorded' }, EntitiesMerged],
  holds: (facts: Facts, { entity }: OfEntity): boolean =>
    idsOf(facts, entity).some((id) => indexedEntities(facts).has(id)),
};

export const SuccessionRecorded = defineFact<Succession, 'date', 'entity'>({
  type: 'SuccessionRecorded',
  groupBy: ['entity'],
  keyBy: ['date'],
  describe: ({ entity, date }: Succession) => `the succession to ${entity} on ${date}`,
  restsOn: RESTS_ON_INDEXED_ENTITY,
});

export const successionsOf = (facts: Facts, id: EntityId): Fact<Succession>[] =>
  idsOf(facts, id).flatMap((entity) => facts.within(SuccessionRecorded, { entity }));

/** Every name that a roll or a succession has put into a series. */
const indexedEntities = derive((facts): ReadonlySet<EntityId> => {
  const entities = new Set(facts.all(SuccessionRecorded).flatMap(({ data }) => data.successors));
  for (const { data } of facts.all(SeriesRolled)) for (const { entity } of linesOf(data)) entities.add(entity);
  return entities;
});
