import { defineCommand, type Facts, Optional } from '@rollbook/declarations';
import { EntityFields } from '../fields';
import { entityCodeOf, redCodeField } from './codes';
import { directoryOf } from './directory';
import { entityWithCode, findEntity } from './entities';
import { type EntityId, EntityRegistered, RedCodeAssigned } from './entity-facts';
import { codeBelongsTo, codeConflict, Identifier } from './identify';
import { idRecorded, idsOf } from './merges';

class DefineEntity extends EntityFields {
  @Optional(redCodeField(), 'Its RED code. Of nine characters, the first six are kept.')
  redCode?: string;
}

const isInDraft = (facts: Facts, entity: EntityId): boolean =>
  idsOf(facts, entity).some((id) =>
    directoryOf(facts)
      .mentionsOf(id)
      .some(({ source }) => source === 'draft'),
  );

export const defineEntity = defineCommand({
  type: 'DefineEntity',
  summary: 'Record an entity before any series holds it, or give a known one its RED code.',
  fields: DefineEntity,
  example: { entity: 'Acme Corp', redCode: '0A1B2C' },
  decide(facts, command, { warn }) {
    const entity = new Identifier(facts, warn).identify(command.entity, 'entity');
    // A name in a draft is not registered, as that would show it to consumers.
    const isKnown = findEntity(facts, entity)?.isPublic === true || isInDraft(facts, entity);
    const registered = isKnown ? [] : [EntityRegistered.of({ entity })];
    if (command.redCode === undefined) return registered;
    const redCode = entityCodeOf(command.redCode);
    const owner = entityWithCode(facts, redCode);
    if (owner && owner.id !== entity) throw codeConflict(command.entity, redCode, codeBelongsTo(owner.name), 'redCode');
    const coded = idRecorded(facts, entity, (id) => !!facts.find(RedCodeAssigned, { entity: id }));
    return [...registered, RedCodeAssigned.of({ entity: coded, redCode })];
  },
});
