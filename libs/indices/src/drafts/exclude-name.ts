import { choice, defineCommand, Field } from '@rollbook/declarations';
import { requireEntity } from '../entities/entities';
import { addedToDraft, DraftNameFields, notInDraft, requireDraft } from './draft';
import { exclusionOf, type Ground, GROUNDS, NameExcluded } from './draft-facts';
import { startingNames } from './drafted-names';

class ExcludeName extends DraftNameFields {
  @Field(choice(GROUNDS), 'Why it no longer qualifies.')
  ground!: Ground;
}

export const excludeName = defineCommand({
  type: 'ExcludeName',
  summary: 'Drop a name from a draft, with the ground.',
  fields: ExcludeName,
  example: { family: 'CDX.NA.HY', series: 35, entity: 'Acme Corp', ground: 'rating' },
  decide(facts, command) {
    const draft = requireDraft(facts, command);
    const { id, name } = requireEntity(facts, command.entity);
    const entity = exclusionOf(facts, draft, id)?.data.entity ?? id;
    const exclusion = NameExcluded.of({ family: draft.family, series: draft.series, entity, ground: command.ground });
    const isHeld = startingNames(facts, draft).some((each) => each.entity === id);
    if (!isHeld && !facts.standingFor(exclusion)) throw notInDraft(name, draft);
    return [addedToDraft(facts, exclusion)];
  },
});
