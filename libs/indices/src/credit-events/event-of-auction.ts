import { type IsoDate, Refusal } from '@rollbook/conventions';
import { day, type Fact, type Facts, Optional } from '@rollbook/declarations';
import { type Entity } from '../entities/entities';
import { type Tier } from '../families/family';
import { EntityFields } from '../fields';
import { touchesTier } from './credit-event-facts';
import { type CreditEvent, creditEventsOf } from './credit-events';
import { eventSuperseded } from './event-restated';

export class CreditEventFields extends EntityFields {
  @Optional(
    day(),
    'Picks the credit event by its determination date, where the entity has several. By default the latest.',
  )
  determinationDate?: IsoDate;
}

/** What a command says of an auction, of its announcement, or of the decision to hold none. */
interface AuctionDetails {
  readonly date: IsoDate;
  /** The field that holds the date. */
  readonly field: string;
  readonly tier?: Tier;
  /** Picks one credit event of several. */
  readonly determinationDate?: IsoDate;
  readonly supersedes?: Fact;
}

function noCreditEvent(name: string, which: string, field: string): Refusal {
  const message = `${name} has no credit event${which}. Record it first with DeclareCreditEvent.`;
  return new Refusal('no-credit-event', message, { field });
}

/** The credit event that an auction belongs to. A correction or a repeat stays with its event, and a new one takes the latest by its date. */
export function eventOfAuction(facts: Facts, { id, name }: Entity, auction: AuctionDetails): CreditEvent {
  const { date, field, tier, determinationDate, supersedes } = auction;
  const ofThatDay = determinationDate === undefined ? '' : ` determined on ${determinationDate}`;
  const picked = creditEventsOf(facts, id).filter(
    (event) => determinationDate === undefined || event.determinationDate === determinationDate,
  );
  if (picked.length === 0) throw noCreditEvent(name, ofThatDay, 'entity');

  const ofTier = picked.filter((event) => tier === undefined || touchesTier(event, tier));
  const [first] = ofTier;
  if (!first) throw noCreditEvent(name, `${ofThatDay} that touches the ${tier ?? ''} tier`, 'tier');

  const earlier = ofTier.filter((event) => event.determinationDate <= date);
  const repeated = earlier.find(({ outcomes }) => tier !== undefined && outcomes[tier]?.date === date);
  const event = eventSuperseded(earlier, supersedes) ?? repeated ?? earlier.at(-1);
  if (event) return event;
  const message = `${field} is ${date}, before the credit event of ${name} was determined on ${first.determinationDate}. Mend one of the dates.`;
  throw new Refusal('before-credit-event', message, { field });
}
