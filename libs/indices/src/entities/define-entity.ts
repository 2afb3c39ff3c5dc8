import { defineCommand, Optional } from '@rollbook/declarations';
import { EntityFields } from '../fields';
import { entityCodeOf, redCodeField } from './codes';
import { entityWithCode, findEntity } from './entities';
import { EntityRegistered, RedCodeAssigned } from './entity-facts';
import { codeBelongsTo, codeConflict, Identifier } from './identify';

class DefineEntity extends EntityFields {
  @Optional(redCodeField(), 'Its RED code. Of nine characters, the first six are kept.')
  redCode?: string;
}

export const defineEntity = defineCommand({
  type: 'DefineEntity',
  summary: 'Record an entity before any series holds it, or give a known one its RED code.',
  fields: DefineEntity,
  example: { entity: 'Acme Corp', redCode: '0A1B2C' },
  decide(facts, command, { warn }) {
    const entity = new Identifier(facts, warn).identify(command.entity, 'entity');
    const registered = findEntity(facts, entity) ? [] : [EntityRegistered.of({ entity })];
    if (command.redCode === undefined) return registered;
    const redCode = entityCodeOf(command.redCode);
    const owner = entityWithCode(facts, redCode);
    if (owner && owner.id !== entity) throw codeConflict(command.entity, redCode, codeBelongsTo(owner.name), 'redCode');
    return [...registered, RedCodeAssigned.of({ entity, redCode })];
  },
});
