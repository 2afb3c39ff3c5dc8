import { type Fact, type Facts, type FactType } from '@rollbook/declarations';
import { SuccessionRecorded } from '../credit-events/succession';
import { NameIncluded, SeriesDrafted } from '../drafts/draft-facts';
import { linesOf, SeriesRolled } from '../series/series-rolled';
import { AliasAdded, type EntityId, EntityRegistered, EntityRenamed, RedCodeAssigned } from './entity-facts';
import { EntitiesMerged } from './merges';

/** One name by which one fact knows an entity. */
export interface Mention {
  readonly id: EntityId;
  readonly name: string;
  /** Only a public fact lets consumers know of the entity. A detail, such as its code, may have come with a draft. */
  readonly source: 'public' | 'draft' | 'detail';
  readonly redCode?: string;
}

/** The types of fact that make an entity known. */
export const MENTIONING_TYPES: readonly { readonly type: string }[] = [
  SeriesRolled,
  SuccessionRecorded,
  SeriesDrafted,
  NameIncluded,
  EntityRegistered,
  RedCodeAssigned,
  AliasAdded,
  EntityRenamed,
  EntitiesMerged,
];

export const allMentioning = (facts: Facts): Fact[] =>
  MENTIONING_TYPES.flatMap((type) => facts.all(type as FactType<unknown>));

const by = (source: Mention['source'], id: EntityId, name = id): Mention => ({ id, name, source });

export function mentionsIn(fact: Fact): Mention[] {
  if (SeriesRolled.is(fact)) return linesOf(fact.data).map(({ entity }) => by('public', entity));
  if (SuccessionRecorded.is(fact)) return fact.data.successors.map((entity) => by('public', entity));
  if (SeriesDrafted.is(fact)) return (fact.data.constituents ?? []).map(({ entity }) => by('draft', entity));
  if (NameIncluded.is(fact)) return [by('draft', fact.data.entity)];
  if (EntitiesMerged.is(fact)) return [by('detail', fact.data.entity), by('detail', fact.data.into)];
  if (RedCodeAssigned.is(fact)) return [{ ...by('detail', fact.data.entity), redCode: fact.data.redCode }];
  if (AliasAdded.is(fact)) return [by('detail', fact.data.entity), by('detail', fact.data.entity, fact.data.alias)];
  if (EntityRenamed.is(fact)) return [by('detail', fact.data.entity), by('detail', fact.data.entity, fact.data.name)];
  return EntityRegistered.is(fact) ? [by('public', fact.data.entity)] : [];
}
