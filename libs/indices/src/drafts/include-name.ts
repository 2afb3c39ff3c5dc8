import { type DecimalString, Refusal } from '@rollbook/conventions';
import { choice, defineCommand, Optional } from '@rollbook/declarations';
import { Identifier } from '../entities/identify';
import { requireFamily } from '../families/families';
import { type Tier, TIERS } from '../families/family';
import { requireNotAwaitingAuction } from '../series/awaiting-auction';
import { candidateFrom, TIER_OF_NAME, weightInPct } from '../series/candidates';
import { seriesName } from '../series/series-rolled';
import { ObligationFields } from './assign-obligation';
import { addedToDraft, requireDraft } from './draft';
import { exclusionOf, inclusionOf, NameIncluded } from './draft-facts';
import { startingNames } from './drafted-names';

class IncludeName extends ObligationFields {
  @Optional(weightInPct(), "Its weight in percent, where the draft's annex has weights. By default all weigh the same.")
  weightPct?: DecimalString;

  @Optional(choice(TIERS), TIER_OF_NAME)
  tier?: Tier;
}

export const includeName = defineCommand({
  type: 'IncludeName',
  summary: 'Add a name to a draft.',
  fields: IncludeName,
  example: { family: 'CDX.NA.HY', series: 35, entity: 'Borealis Inc', obligation: 'BOR 5.25% 2027' },
  decide(facts, command, { warn }) {
    const draft = requireDraft(facts, command);
    const identifier = new Identifier(facts, warn);
    const name = candidateFrom(command, identifier, 'entity');
    const entity = inclusionOf(facts, draft, name.entity)?.data.entity ?? name.entity;
    const inclusion = NameIncluded.of({ family: draft.family, series: draft.series, ...name, entity });
    if (!facts.standingFor(inclusion)) {
      if (startingNames(facts, draft).some((each) => each.entity === entity)) {
        const exclusion = exclusionOf(facts, draft, entity);
        const mend = exclusion ? ` To keep it, void its exclusion at event ${exclusion.logPosition}.` : '';
        const message = `The draft of ${seriesName(draft)} starts with ${name.entity} in it.${mend}`;
        throw new Refusal('duplicate-name', message, { field: 'entity' });
      }
      const planned = { ...requireFamily(facts, draft.family), date: draft.date };
      requireNotAwaitingAuction(facts, planned, name, 'entity');
    }
    return [...identifier.newFacts, addedToDraft(facts, inclusion)];
  },
});
