import { type IsoDate, listed, Refusal } from '@rollbook/conventions';
import { choice, day, type DecisionContext, type Facts, Optional } from '@rollbook/declarations';
import { requireEntity } from '../entities/entities';
import { type Tier, TIERS } from '../families/family';
import { EntityFields } from '../fields';
import { type CreditEvent } from './credit-events';
import { seriesTriggeredBy } from './exposure';
import { eventFollowed } from './occurrences';

export class CreditEventFields extends EntityFields {
  @Optional(
    day(),
    'Picks the credit event by its determination date, where the entity has several. By default the latest.',
  )
  determinationDate?: IsoDate;
}

export class OutcomeFields extends CreditEventFields {
  @Optional(choice(TIERS), 'The tier of debt. By default senior.')
  tier?: Tier;
}

/** The credit event and tier that an auction, or the decision to hold none, settles. It cannot have both. */
export function eventSettled(
  facts: Facts,
  { entity, determinationDate, tier = 'senior' }: OutcomeFields,
  { auctioned, date, field }: { auctioned: boolean; date: IsoDate; field: string },
  { supersedes, warn }: DecisionContext,
): { event: CreditEvent; tier: Tier } {
  const known = requireEntity(facts, entity);
  const event = eventFollowed(facts, known, { date, field, tier, determinationDate, supersedes });
  const outcome = event.outcomes[tier];
  if (outcome && outcome.auctioned !== auctioned) {
    const recorded = outcome.auctioned ? `the ${tier} auction` : `that there is no ${tier} auction`;
    const message = `Position ${outcome.position} records ${recorded} of ${known.name}. Void that first.`;
    throw new Refusal('already-settled', message, { field: 'entity' });
  }
  const needed = new Set(seriesTriggeredBy(facts, event).map((series) => series.tier));
  const awaited = [...needed].filter((each) => !event.outcomes[each]);
  if (!needed.has(tier) && awaited.length > 0) {
    warn(
      `No series holds the ${tier} debt of ${known.name}, so this makes no version. The tier awaited is ${listed(awaited)}.`,
    );
  }
  return { event, tier };
}
