import { compareText, didYouMean, groupBy, type IsoDate, LAST_DATE, nameKey, Refusal } from '@rollbook/conventions';
import { derive, type Facts } from '@rollbook/declarations';
import { indexedEntities, SuccessionRecorded } from '../credit-events/succession';
import { NameIncluded, SeriesDrafted } from '../drafts/draft-facts';
import { SeriesRolled } from '../series/series-rolled';
import { entityCodeOf, isRedCode } from './codes';
import {
  AliasAdded,
  type EntityId,
  EntityRegistered,
  EntityRenamed,
  type OfEntity,
  RedCodeAssigned,
} from './entity-facts';

export interface Entity {
  /** What facts store and compare. */
  readonly id: EntityId;
  /** Its latest name. */
  readonly name: string;
  /** Six characters. */
  readonly redCode: string | undefined;
  /** Every name that it answers to: the first, its renames and its aliases. */
  readonly names: readonly string[];
}

const renamesByEntity = derive((facts) =>
  groupBy(
    facts
      .all(EntityRenamed)
      .map(({ data }) => data)
      .sort((a, b) => compareText(a.date, b.date)),
    ({ entity }) => entity,
  ),
);

/** The name to show for an identity: the one in force on the date, by default the latest. */
export function entityName(facts: Facts, id: EntityId, asOf: IsoDate = LAST_DATE): string {
  const renames = renamesByEntity(facts).get(id);
  return renames?.findLast(({ date }) => date <= asOf)?.name ?? id;
}

/** In the order of their names. */
export const allEntities = derive((facts): readonly Entity[] => {
  const renames = renamesByEntity(facts);
  const aliases = groupBy(facts.all(AliasAdded), ({ data }) => data.entity);
  const mentions = [...facts.all(EntityRegistered), ...facts.all(RedCodeAssigned), ...facts.all(NameIncluded)];
  const ids = new Set([
    ...indexedEntities(facts),
    ...mentions.map(({ data }) => data.entity),
    ...facts.all(SeriesDrafted).flatMap(({ data }) => data.constituents?.map(({ entity }) => entity) ?? []),
    ...aliases.keys(),
    ...renames.keys(),
  ]);
  return Array.from(ids, (id) => ({
    id,
    name: entityName(facts, id),
    redCode: redCodeOf(facts, id),
    names: [
      id,
      ...(renames.get(id) ?? []).map(({ name }) => name),
      ...(aliases.get(id) ?? []).map(({ data }) => data.alias),
    ],
  })).sort((a, b) => compareText(a.name, b.name));
});

const directory = derive((facts) => {
  const [byName, byCode] = [new Map<string, Entity>(), new Map<string, Entity>()];
  for (const entity of allEntities(facts)) {
    for (const name of entity.names) byName.set(name, entity).set(nameKey(name), entity);
    if (entity.redCode !== undefined) byCode.set(entity.redCode, entity);
  }
  return { byName, byCode };
});

export function entityWithCode(facts: Facts, redCode: string): Entity | undefined {
  return isRedCode(redCode) ? directory(facts).byCode.get(entityCodeOf(redCode)) : undefined;
}

/** By any of its names, whatever the case and spacing, or by a RED code of six or nine characters. */
export function findEntity(facts: Facts, name: string): Entity | undefined {
  const { byName } = directory(facts);
  return byName.get(name) ?? byName.get(nameKey(name)) ?? entityWithCode(facts, name.toUpperCase());
}

/** For the `restsOn` of a fact that needs only its entity to be known. The types are those that allEntities reads. */
export const RESTS_ON_ENTITY = {
  types: [
    SeriesRolled,
    SuccessionRecorded,
    SeriesDrafted,
    NameIncluded,
    EntityRegistered,
    RedCodeAssigned,
    AliasAdded,
    EntityRenamed,
  ],
  holds: (facts: Facts, { entity }: OfEntity): boolean => findEntity(facts, entity)?.id === entity,
};

/** As findEntity, but refuses a name that is not known. */
export function requireEntity(facts: Facts, name: string, field = 'entity'): Entity {
  const entity = findEntity(facts, name);
  if (entity) return entity;
  const known = allEntities(facts).flatMap(({ names }) => names);
  const hint =
    didYouMean(name, known) || ' The entities view lists those that are, and AddAlias adds another spelling.';
  throw new Refusal('unknown-entity', `No entity is known as ${name}.${hint}`, { field });
}

/** For a view's filter: passes the one entity named, or all where none is. */
export function entityFilter(facts: Facts, name: string | undefined): (id: EntityId) => boolean {
  const only = name === undefined ? undefined : requireEntity(facts, name).id;
  return (id) => only === undefined || id === only;
}

export const redCodeOf = (facts: Facts, entity: EntityId): string | undefined =>
  facts.find(RedCodeAssigned, { entity })?.data.redCode;

/** Refuses to give an entity a name to which another already answers. */
export function requireNameFree(facts: Facts, name: string, entity: Entity, field: string): void {
  const owner = findEntity(facts, name);
  if (!owner || owner.id === entity.id) return;
  const message = `${field} is ${name}, which already names another entity, ${owner.name}. If the two are one, correct the roll that brought in the second; if they merged, use RecordSuccession.`;
  throw new Refusal('name-taken', message, { field });
}
