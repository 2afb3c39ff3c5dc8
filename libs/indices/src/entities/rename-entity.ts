import { type IsoDate } from '@rollbook/conventions';
import { day, defineCommand, Field, text } from '@rollbook/declarations';
import { EntityFields } from '../fields';
import { requireEntity, requireNameFree } from './entities';
import { EntityRenamed } from './entity-facts';
import { idRecorded } from './merges';

class RenameEntity extends EntityFields {
  @Field(text(), 'Its new name.')
  name!: string;

  @Field(day(), 'The first day of the new name.')
  date!: IsoDate;
}

export const renameEntity = defineCommand({
  type: 'RenameEntity',
  summary: 'Record a change of name. The entity keeps its identity, and still answers to the old name.',
  fields: RenameEntity,
  example: { entity: 'Acme Corp', name: 'Acme Holdings Inc', date: '2021-07-01' },
  decide(facts, { entity: current, name, date }) {
    const entity = requireEntity(facts, current);
    requireNameFree(facts, name, entity, 'name');
    const renamed = idRecorded(facts, entity.id, (id) => !!facts.find(EntityRenamed, { entity: id, date }));
    return [EntityRenamed.of({ entity: renamed, name, date })];
  },
});
