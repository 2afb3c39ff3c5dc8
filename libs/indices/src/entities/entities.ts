import { compareText, didYouMean, type IsoDate, LAST_DATE, Refusal } from '@rollbook/conventions';
import { derive, type Facts } from '@rollbook/declarations';
import { entityCodeOf, isRedCode } from './codes';
import { directoryOf } from './directory';
import { type EntityId, EntityRenamed, type OfEntity, RedCodeAssigned } from './entity-facts';
import { MENTIONING_TYPES } from './mentions';
import { identityOf, idsOf } from './merges';

export interface Entity {
  /** What new facts store. After a merge, earlier ones may hold another id: compare with isSameEntity. */
  readonly id: EntityId;
  /** Its latest name. */
  readonly name: string;
  /** Six characters. */
  readonly redCode: string | undefined;
  /** Every name that it answers to: the first, its renames and its aliases, and those of any merged into it. */
  readonly names: readonly string[];
  /** False while only a draft has it. */
  readonly isPublic: boolean;
}

const renamesOf = (facts: Facts, entity: EntityId) =>
  facts
    .within(EntityRenamed, { entity })
    .map(({ data }) => data)
    .sort((a, b) => compareText(a.date, b.date));

/** The name to show for an id: the one in force on the date, by default the latest. A merge counts on every date. */
export function entityName(facts: Facts, id: EntityId, asOf: IsoDate = LAST_DATE): string {
  const identity = identityOf(facts, id);
  return renamesOf(facts, identity).findLast(({ date }) => date <= asOf)?.name ?? identity;
}

export function redCodeOf(facts: Facts, id: EntityId): string | undefined {
  return idsOf(facts, id).flatMap((entity) => facts.find(RedCodeAssigned, { entity })?.data.redCode ?? [])[0];
}

function entityOf(facts: Facts, id: EntityId): Entity {
  const ids = idsOf(facts, id);
  const mentions = ids.flatMap((each) => directoryOf(facts).mentionsOf(each));
  const names = ids.flatMap((each) => [each, ...renamesOf(facts, each).map(({ name }) => name)]);
  const others = mentions.filter(({ id, name }) => name !== id).sort((a, b) => a.firstPosition - b.firstPosition);
  return {
    id: identityOf(facts, id),
    name: entityName(facts, id),
    redCode: redCodeOf(facts, id),
    names: [...new Set([...names, ...others.map(({ name }) => name)])],
    isPublic: mentions.some(({ source }) => source === 'public'),
  };
}

/** In the order of their names. */
export const allEntities = derive((facts): readonly Entity[] =>
  directoryOf(facts)
    .ids.filter((id) => identityOf(facts, id) === id)
    .map((id) => entityOf(facts, id))
    .sort((a, b) => compareText(a.name, b.name)),
);

export function entityWithCode(facts: Facts, redCode: string): Entity | undefined {
  const id = isRedCode(redCode) ? directoryOf(facts).idWithCode(entityCodeOf(redCode)) : undefined;
  return id === undefined ? undefined : entityOf(facts, id);
}

/** By any of its names, whatever the case and spacing, or by a RED code of six or nine characters. */
export function findEntity(facts: Facts, name: string): Entity | undefined {
  const id = directoryOf(facts).idNamed(name);
  return id === undefined ? entityWithCode(facts, name.toUpperCase()) : entityOf(facts, id);
}

/** The latest names of a few known entities that a new name may be another spelling of. */
export function entitiesCloseTo(facts: Facts, name: string): string[] {
  const close = directoryOf(facts).namesCloseTo(name);
  return [...new Set(close.flatMap((each) => findEntity(facts, each)?.name ?? []))];
}

/** For the `restsOn` of a fact that needs only its entity to be known. */
export const RESTS_ON_ENTITY = {
  types: MENTIONING_TYPES,
  holds: (facts: Facts, { entity }: OfEntity): boolean => directoryOf(facts).mentionsOf(entity).length > 0,
};

function requireAmong(facts: Facts, name: string, field: string, counts: (entity: Entity) => boolean): Entity {
  const entity = findEntity(facts, name);
  if (entity && counts(entity)) return entity;
  const known = allEntities(facts).flatMap((each) => (counts(each) ? each.names : []));
  const hint =
    didYouMean(name, known) || ' The entities view lists those that are, and AddAlias adds another spelling.';
  throw new Refusal('unknown-entity', `No entity is known as ${name}.${hint}`, { field });
}

/** As findEntity, but refuses a name that is not known. */
export function requireEntity(facts: Facts, name: string, field = 'entity'): Entity {
  return requireAmong(facts, name, field, () => true);
}

const filterAmong =
  (counts: (entity: Entity) => boolean) =>
  (facts: Facts, name: string | undefined): ((id: EntityId) => boolean) => {
    const only = name === undefined ? undefined : idsOf(facts, requireAmong(facts, name, 'entity', counts).id);
    return (id) => only?.includes(id) ?? true;
  };

/** For a view's filter: passes the one entity named, or all where none is. */
export const entityFilter = filterAmong(() => true);

/** The same for a view that is open to consumers. To it, a name that only a draft has is unknown. */
export const publicEntityFilter = filterAmong(({ isPublic }) => isPublic);

/** Refuses to give an entity a name to which another already answers. */
export function requireNameFree(facts: Facts, name: string, entity: Entity, field: string): void {
  const owner = findEntity(facts, name);
  if (!owner || owner.id === entity.id) return;
  const message = `${field} is ${name}, which already names another entity, ${owner.name}. If the two are one, use MergeEntities; if one took over the other's debt, use RecordSuccession.`;
  throw new Refusal('name-taken', message, { field });
}
