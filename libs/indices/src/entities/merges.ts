import { groupBy } from '@rollbook/conventions';
import { defineFact, derive, type Facts } from '@rollbook/declarations';
import { type EntityId, type OfEntity } from './entity-facts';

/**
 * No other fact is rewritten by a merge: each keeps the id that it was recorded with, so that the names of
 * positions and settled cash stand. Ids from different facts are therefore compared by their identity.
 */
export const EntitiesMerged = defineFact({
  type: 'EntitiesMerged',
  keyBy: ['entity'],
  describe: ({ entity, into }: OfEntity & { readonly into: EntityId }) => `the merging of ${entity} into ${into}`,
});

/** The id of the entity that this one was merged into, or else its own. */
export function identityOf(facts: Facts, entity: EntityId): EntityId {
  const into = facts.find(EntitiesMerged, { entity })?.data.into;
  return into === undefined ? entity : identityOf(facts, into);
}

export const isSameEntity = (facts: Facts, a: EntityId, b: EntityId): boolean =>
  a === b || identityOf(facts, a) === identityOf(facts, b);

const mergedByIdentity = derive((facts) =>
  groupBy(
    facts.all(EntitiesMerged).map(({ data }) => data.entity),
    (entity) => identityOf(facts, entity),
  ),
);

/** Every id under which facts about an entity may stand, its identity first. */
export function idsOf(facts: Facts, entity: EntityId): EntityId[] {
  const identity = identityOf(facts, entity);
  return [identity, ...(mergedByIdentity(facts).get(identity) ?? [])];
}

/** The id under which a command repeats or corrects a fact from before a merge, or else the one given. */
export function idRecorded(facts: Facts, entity: EntityId, isRecordedUnder: (id: EntityId) => boolean): EntityId {
  return idsOf(facts, entity).find(isRecordedUnder) ?? entity;
}
