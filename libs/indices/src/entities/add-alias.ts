import { defineCommand, Field, text } from '@rollbook/declarations';
import { EntityFields } from '../fields';
import { findEntity, requireEntity, requireNameFree } from './entities';
import { AliasAdded } from './entity-facts';

class AddAlias extends EntityFields {
  @Field(text(), 'Another name for it, such as a ticker or the spelling of a vendor.')
  alias!: string;
}

export const addAlias = defineCommand({
  type: 'AddAlias',
  summary: 'Let an entity be found by another name.',
  fields: AddAlias,
  example: { entity: 'Acme Corp', alias: 'Acme Corporation' },
  decide(facts, { entity: name, alias }) {
    const entity = requireEntity(facts, name);
    requireNameFree(facts, alias, entity, 'alias');
    return findEntity(facts, alias) ? [] : [AliasAdded.of({ entity: entity.id, alias })];
  },
});
