import { type IsoDate, listed, Refusal } from '@rollbook/conventions';
import { choice, type DecisionContext, type Facts, Optional, type Warn } from '@rollbook/declarations';
import { entityName, requireEntity } from '../entities/entities';
import { isHard, type Tier, TIERS } from '../families/family';
import { seriesName } from '../series/series-rolled';
import { tierOf } from '../versions/holders';
import { type CreditEvent, creditEventsOf } from './credit-events';
import { CreditEventFields, eventOfAuction } from './event-of-auction';
import { eventSuperseded } from './event-restated';
import { seriesTriggeredBy } from './exposure';

export class OutcomeFields extends CreditEventFields {
  @Optional(choice(TIERS), 'The tier of debt. By default senior.')
  tier?: Tier;
}

function warnOfOtherTier(facts: Facts, event: CreditEvent, tier: Tier, name: string, warn: Warn): void {
  const needed = new Set(seriesTriggeredBy(facts, event).map((series) => tierOf(facts, series, event.entity)));
  const awaited = [...needed].filter((each) => !event.outcomes[each]);
  if (needed.has(tier) || awaited.length === 0) return;
  warn(
    `No series holds the ${tier} debt of ${name}, so this makes no version. The tier awaited is ${listed(awaited)}.`,
  );
}

/** An auction settles one credit event, though families may have been triggered by different ones. */
function warnOfEarlierEvents(facts: Facts, event: CreditEvent, tier: Tier, name: string, warn: Warn): void {
  for (const earlier of creditEventsOf(facts, event.entity)) {
    const { kind, determinationDate, outcomes } = earlier;
    if (determinationDate >= event.determinationDate || !isHard(kind) || outcomes[tier]) continue;
    const waiting = seriesTriggeredBy(facts, earlier, tier);
    if (waiting.length === 0) continue;
    warn(
      `${name} stays pending in ${listed(waiting.map(seriesName))} on an earlier credit event (${kind}). If this settles that too, enter it again with determinationDate ${determinationDate}.`,
    );
  }
}

/** Refuses a date that contradicts a loaded series, which lists the name as a survivor on its opening date. */
function requireAfterOpenings(facts: Facts, event: CreditEvent, tier: Tier, date: IsoDate, field: string): void {
  const loaded = seriesTriggeredBy(facts, event, tier).find(
    ({ opening, calendar }) => opening && calendar.after(date) <= opening.date,
  );
  if (!loaded) return;
  const message = `${field} is ${date}, but ${seriesName(loaded)} was loaded with ${entityName(facts, event.entity)} as a survivor on its openingDate, ${loaded.knownFrom}. Mend ${field}, or correct the series with LoadSeries.`;
  throw new Refusal('not-a-survivor', message, { field });
}

/** The credit event and tier that an auction, or the decision to hold none, settles. It cannot have both. */
export function eventSettled(
  facts: Facts,
  { entity, determinationDate, tier = 'senior' }: OutcomeFields,
  { auctioned, date, field }: { auctioned: boolean; date: IsoDate; field: string },
  { supersedes, warn }: DecisionContext,
): { event: CreditEvent; tier: Tier } {
  const known = requireEntity(facts, entity);
  const picked = eventOfAuction(facts, known, { date, field, tier, determinationDate, supersedes });
  const outcome = picked.outcomes[tier];
  // After a merge, the outcome may be recorded with a twin of the event, and is then corrected there.
  const recordedWith = eventSuperseded(creditEventsOf(facts, known.id), outcome && facts.event(outcome.logPosition));
  const event = recordedWith ?? picked;
  if (outcome && outcome.auctioned !== auctioned) {
    const recorded = outcome.auctioned ? `the ${tier} auction` : `that there is no ${tier} auction`;
    const message = `Event ${outcome.logPosition} records ${recorded} of ${known.name}. Void that first.`;
    throw new Refusal('already-settled', message, { field: 'entity' });
  }
  if (outcome?.date !== date && (auctioned || isHard(event.kind)))
    requireAfterOpenings(facts, event, tier, date, field);
  warnOfOtherTier(facts, event, tier, known.name, warn);
  warnOfEarlierEvents(facts, event, tier, known.name, warn);
  return { event, tier };
}
