import { Refusal } from '@rollbook/conventions';
import { type Fact, type Facts } from '@rollbook/declarations';
import { CreditEventDeclared, type Determination, type OfCreditEvent } from './credit-event-facts';
import { type CreditEvent, creditEventsOf } from './credit-events';
import { isSameEpisode, sharesTier } from './same-episode';

/** The credit event to which the fact named by `supersedes` belongs. */
export function eventSuperseded(events: readonly CreditEvent[], supersedes: Fact | undefined): CreditEvent | undefined {
  const data = supersedes?.data as Partial<OfCreditEvent> | undefined;
  return events.find(({ entity, occurrence }) => entity === data?.entity && occurrence === data.occurrence);
}

/** The recorded credit event that a declaration repeats or corrects. Undefined where it is a new one. */
export function eventRestated(
  facts: Facts,
  given: Determination,
  supersedes: Fact | undefined,
): CreditEvent | undefined {
  const events = creditEventsOf(facts, given.entity);
  const overlapping = events.filter((event) => sharesTier(event, given));
  const sameDay = overlapping.filter(({ determinationDate }) => determinationDate === given.determinationDate);
  const restated =
    eventSuperseded(events, supersedes) ?? sameDay[0] ?? overlapping.find((event) => isSameEpisode(event, given));
  const twin = sameDay.find((event) => event !== restated && event.entity === restated?.entity);
  if (!twin) return restated;
  const message = `Event ${twin.logPosition} already records another credit event of ${given.entity} on ${given.determinationDate}. Void one of the two.`;
  throw new Refusal('duplicate-credit-event', message, { field: 'determinationDate' });
}

export function nextOccurrence(facts: Facts, { entity }: Determination): number {
  return Math.max(0, ...facts.within(CreditEventDeclared, { entity }).map(({ data }) => data.occurrence)) + 1;
}
