import { type Facts, Field } from '@rollbook/declarations';
import { requireEntity } from '../entities/entities';
import { requireFamily } from '../families/families';
import { entityField, FamilyFields } from '../fields';
import { type PollSubject } from './poll-facts';

export class PollFields extends FamilyFields {
  @Field(entityField(), 'The name to be removed: its name, an alias or its RED code.')
  entity!: string;
}

export function pollSubject(facts: Facts, { family, entity }: PollFields): PollSubject {
  return { family: requireFamily(facts, family).family, entity: requireEntity(facts, entity).id };
}
