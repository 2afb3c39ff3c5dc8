import { listed, Refusal } from '@rollbook/conventions';
import { defineCommand, type Facts, Field } from '@rollbook/declarations';
import { creditEventsOf } from '../credit-events/credit-events';
import { entityField, EntityFields } from '../fields';
import { allSeries, type Series } from '../series/series';
import { seriesName } from '../series/series-rolled';
import { seriesThatHeld } from '../versions/holders';
import { type Entity, requireEntity } from './entities';
import { EntitiesMerged, idsOf } from './merges';

class MergeEntities extends EntityFields {
  @Field(entityField(), 'The entity that it is one with, whose name both then go by.')
  into!: string;
}

function seriesListing(facts: Facts, { id }: Entity): Series[] {
  const ids = idsOf(facts, id);
  const asGone = allSeries(facts).filter(({ opening }) => opening?.gone.some(({ entity }) => ids.includes(entity)));
  return [...seriesThatHeld(facts, id), ...asGone];
}

function requireMayBeOne(facts: Facts, entity: Entity, into: Entity): void {
  if (entity.redCode !== undefined && into.redCode !== undefined) {
    const message = `${entity.name} has the RED code ${entity.redCode} and ${into.name} has ${into.redCode}, so they are two entities. If one code is wrong, void it first; if one took over the other's debt, use RecordSuccession.`;
    throw new Refusal('red-code-conflict', message, { field: 'into' });
  }
  const ofInto = new Set(seriesListing(facts, into).map(seriesName));
  const ofBoth = seriesListing(facts, entity)
    .map(seriesName)
    .filter((name) => ofInto.has(name));
  if (ofBoth.length === 0) return;
  const message = `Both ${entity.name} and ${into.name} are in ${listed(ofBoth)}, and a series lists an entity once. Correct the roll first; if one took over the other's debt, use RecordSuccession.`;
  throw new Refusal('series-holds-both', message, { field: 'into' });
}

export const mergeEntities = defineCommand({
  type: 'MergeEntities',
  summary: 'Record that two entities are one. The credit events of each then reach the series of both.',
  fields: MergeEntities,
  example: { entity: 'Acme Entmt Corp', into: 'Acme Entertainment Corporation' },
  decide(facts, command, { warn }) {
    const entity = requireEntity(facts, command.entity);
    const into = requireEntity(facts, command.into, 'into');
    if (entity.id === into.id) {
      if (idsOf(facts, into.id).length > 1) return [];
      const message = `entity and into both name ${into.name}. Give the two entities that are one.`;
      throw new Refusal('same-entity', message, { field: 'into' });
    }
    requireMayBeOne(facts, entity, into);
    if ([entity, into].every(({ id }) => creditEventsOf(facts, id).length > 0)) {
      warn(
        `Both ${entity.name} and ${into.name} have a credit event. Where it is the same one, each series keeps the dates and price recorded for its own name: check in credit-events that they agree.`,
      );
    }
    return [EntitiesMerged.of({ entity: entity.id, into: into.id })];
  },
});
