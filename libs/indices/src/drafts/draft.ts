import { Refusal } from '@rollbook/conventions';
import { type Facts, Field, type NewFact } from '@rollbook/declarations';
import { requireFamily } from '../families/families';
import { entityField, SeriesFields } from '../fields';
import { isRolled, keyOf, type SeriesKey, seriesName } from '../series/series-rolled';
import { type DraftOpening, SeriesDrafted } from './draft-facts';

export class DraftNameFields extends SeriesFields {
  @Field(entityField(), 'The reference entity: its name, an alias or its RED code.')
  entity!: string;
}

export function requireDraft(facts: Facts, { family, series }: SeriesKey): DraftOpening {
  const key = { family: requireFamily(facts, family).family, series };
  const draft = facts.find(SeriesDrafted, key);
  if (draft) return draft.data;
  throw new Refusal('unknown-draft', `${seriesName(key)} has no draft. Open one with DraftSeries.`, {
    field: 'series',
  });
}

export const everyDraft = (facts: Facts): SeriesKey[] => facts.all(SeriesDrafted).map(({ data }) => keyOf(data));

/** Once a draft is launched, what it holds can be repeated or corrected, but nothing can be added. */
export function addedToDraft(facts: Facts, fact: NewFact<SeriesKey>): NewFact {
  if (facts.standingFor(fact) || !isRolled(facts, fact.data)) return fact;
  const message = `${seriesName(fact.data)} has been launched, so its draft is closed. Correct the roll itself with RollSeries and a reason.`;
  throw new Refusal('draft-closed', message, { field: 'series' });
}

export function notInDraft(entity: string, draft: SeriesKey): Refusal {
  const message = `The draft of ${seriesName(draft)} does not hold ${entity}. The draft-names view lists the names that it does.`;
  return new Refusal('not-a-constituent', message, { field: 'entity' });
}
