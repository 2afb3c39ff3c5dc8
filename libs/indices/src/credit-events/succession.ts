import { type IsoDate } from '@rollbook/conventions';
import { defineFact, derive, type Facts } from '@rollbook/declarations';
import { type EntityId, type OfEntity } from '../entities/entity-facts';
import { SeriesRolled } from '../series/series-rolled';

export interface Succession extends OfEntity {
  readonly date: IsoDate;
  readonly successors: readonly EntityId[];
}

/** For the `restsOn` of a fact about a name that some series must have held. */
export const RESTS_ON_INDEXED_ENTITY = {
  types: [SeriesRolled, { type: 'SuccessionRecorded' }],
  holds: (facts: Facts, { entity }: OfEntity): boolean => indexedEntities(facts).has(entity),
};

export const SuccessionRecorded = defineFact<Succession, 'date', 'entity'>({
  type: 'SuccessionRecorded',
  groupBy: ['entity'],
  keyBy: ['date'],
  describe: ({ entity, date }: Succession) => `the succession to ${entity} on ${date}`,
  restsOn: RESTS_ON_INDEXED_ENTITY,
});

/** Every name that a roll or a succession has put into a series. */
export const indexedEntities = derive((facts): ReadonlySet<EntityId> => {
  const entities = new Set(facts.all(SuccessionRecorded).flatMap(({ data }) => data.successors));
  for (const { data } of facts.all(SeriesRolled)) for (const { entity } of data.constituents) entities.add(entity);
  return entities;
});
