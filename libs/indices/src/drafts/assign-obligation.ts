import { Refusal } from '@rollbook/conventions';
import { defineCommand, Optional, text } from '@rollbook/declarations';
import { isinField, redCodeField } from '../entities/codes';
import { Identifier } from '../entities/identify';
import { idRecorded } from '../entities/merges';
import { candidateFrom } from '../series/candidates';
import { addedToDraft, DraftNameFields, notInDraft, requireDraft } from './draft';
import { ObligationAssigned } from './draft-facts';
import { draftedNames, hasObligation } from './drafted-names';

export class ObligationFields extends DraftNameFields {
  @Optional(text(), 'The reference obligation, as the annex will describe it.')
  obligation?: string;

  @Optional(isinField(), 'The ISIN of the reference obligation.')
  isin?: string;

  @Optional(redCodeField(), 'The RED code: six characters for the entity, or nine with the obligation.')
  redCode?: string;
}

export const assignObligation = defineCommand({
  type: 'AssignObligation',
  summary: 'Give a name in a draft its reference obligation, in place of any that it carries over.',
  fields: ObligationFields,
  example: { family: 'CDX.NA.HY', series: 35, entity: 'Borealis Inc', obligation: 'BOR 6% 2029' },
  decide(facts, command, { warn }) {
    const draft = requireDraft(facts, command);
    const identifier = new Identifier(facts, warn);
    const name = candidateFrom(command, identifier, 'entity');
    if (!hasObligation(name)) {
      throw new Refusal('no-obligation', 'Give obligation, isin or a redCode of nine characters.', {
        field: 'obligation',
      });
    }
    const key = { family: draft.family, series: draft.series };
    const entity = idRecorded(facts, name.entity, (id) => !!facts.find(ObligationAssigned, { ...key, entity: id }));
    const assignment = ObligationAssigned.of({ ...key, ...name, entity });
    const isHeld = draftedNames(facts, draft).some((each) => each.entity === name.entity);
    if (!isHeld && !facts.standingFor(assignment)) throw notInDraft(command.entity, draft);
    return [...identifier.newFacts, addedToDraft(facts, assignment)];
  },
});
