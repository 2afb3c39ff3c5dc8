import { type Facts, Field } from '@rollbook/declarations';
import { requireEntity } from '../entities/entities';
import { idRecorded } from '../entities/merges';
import { requireFamily } from '../families/families';
import { entityField, FamilyFields } from '../fields';
import { PollRequested, type PollSubject } from './poll-facts';

export class PollFields extends FamilyFields {
  @Field(entityField(), 'The name to be removed: its name, an alias or its RED code.')
  entity!: string;
}

export function pollSubject(facts: Facts, command: PollFields): PollSubject {
  const { family } = requireFamily(facts, command.family);
  const { id } = requireEntity(facts, command.entity);
  return {
    family,
    entity: idRecorded(facts, id, (entity) => facts.within(PollRequested, { family, entity }).length > 0),
  };
}
