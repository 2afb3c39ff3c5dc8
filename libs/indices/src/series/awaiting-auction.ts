import { Refusal } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { touchesTier } from '../credit-events/credit-event-facts';
import { type CreditEvent, creditEventsOf } from '../credit-events/credit-events';
import { seriesTriggeredBy } from '../credit-events/exposure';
import { type Candidate } from '../drafts/draft-facts';
import { isHard } from '../families/family';
import { type Roll } from './series-rolled';

type RollDay = Pick<Roll, 'kinds' | 'tier' | 'date'>;

/** The hard credit event whose auction a name still awaits on the day of a roll, if any. */
export function awaitedAtRoll(facts: Facts, roll: RollDay, name: Candidate): CreditEvent | undefined {
  const { kinds, date } = roll;
  const { entity, tier = roll.tier } = name;
  return creditEventsOf(facts, entity).find((event) => {
    const { kind, determinationDate, outcomes } = event;
    if (!isHard(kind) || !kinds.includes(kind) || !touchesTier(event, tier) || determinationDate >= date) return false;
    if (outcomes[tier]) return outcomes[tier].date >= date;
    // Auctions are held only for tiers that are traded, so another tier's ends the wait unless a series needs this one.
    const isOver = Object.values(outcomes).some((outcome) => outcome.date < date);
    return !isOver || seriesTriggeredBy(facts, event, tier).length > 0;
  });
}

export function requireNotAwaitingAuction(facts: Facts, roll: RollDay, name: Candidate, field: string): void {
  const event = awaitedAtRoll(facts, roll, name);
  if (!event) return;
  const message = `On ${roll.date}, ${name.entity} awaits the ${name.tier ?? roll.tier} auction of its credit event (${event.kind}, ${event.determinationDate}). Leave it out, or record the auction.`;
  throw new Refusal('awaiting-auction', message, { field });
}
