import { daysBetween, type IsoDate, Refusal } from '@rollbook/conventions';
import { type Fact, type Facts } from '@rollbook/declarations';
import { type Entity } from '../entities/entities';
import { type Tier, TIERS, UNIVERSAL_KINDS } from '../families/family';
import { CreditEventDeclared, type Determination, type OfCreditEvent, touchesTier } from './credit-event-facts';
import { type CreditEvent, creditEventsOf } from './credit-events';

/** Two like determinations this close, with no auction between them, are taken to be one. */
const DAYS_OF_ONE_EPISODE = 90;

function eventSuperseded(events: readonly CreditEvent[], supersedes: Fact | undefined): CreditEvent | undefined {
  const data = supersedes?.data as Partial<OfCreditEvent> | undefined;
  return events.find(({ entity, occurrence }) => entity === data?.entity && occurrence === data.occurrence);
}

function isSameEpisode(recorded: CreditEvent, given: Determination): boolean {
  const kinds = [recorded.kind, given.kind];
  return (
    (recorded.kind === given.kind || kinds.every((kind) => UNIVERSAL_KINDS.includes(kind))) &&
    Math.abs(daysBetween(recorded.determinationDate, given.determinationDate)) <= DAYS_OF_ONE_EPISODE &&
    Object.values(recorded.outcomes).every(({ date }) => date >= given.determinationDate)
  );
}

/** The recorded credit event that a declaration repeats or corrects. Undefined where it is a new one. */
export function eventRestated(
  facts: Facts,
  given: Determination,
  supersedes: Fact | undefined,
): CreditEvent | undefined {
  const events = creditEventsOf(facts, given.entity);
  const overlapping = events.filter((event) =>
    TIERS.some((tier) => touchesTier(event, tier) && touchesTier(given, tier)),
  );
  const sameDay = overlapping.filter(({ determinationDate }) => determinationDate === given.determinationDate);
  const restated =
    eventSuperseded(events, supersedes) ?? sameDay[0] ?? overlapping.find((event) => isSameEpisode(event, given));
  const twin = sameDay.find((event) => event !== restated);
  if (!twin) return restated;
  const message = `Position ${twin.position} already records another credit event of ${given.entity} on ${given.determinationDate}. Void one of the two.`;
  throw new Refusal('duplicate-credit-event', message, { field: 'determinationDate' });
}

export function nextOccurrence(facts: Facts, { entity }: Determination): number {
  return Math.max(0, ...facts.within(CreditEventDeclared, { entity }).map(({ data }) => data.occurrence)) + 1;
}

interface Sequel {
  readonly date: IsoDate;
  /** The field that holds the date. */
  readonly field: string;
  readonly tier?: Tier;
  /** Picks one credit event of several. */
  readonly determinationDate?: IsoDate;
  readonly supersedes?: Fact;
}

/** The credit event that an auction, its announcement or its cancellation belongs to: by default the latest by then. */
export function eventFollowed(facts: Facts, { id, name }: Entity, sequel: Sequel): CreditEvent {
  const { date, field, tier, determinationDate, supersedes } = sequel;
  const named = creditEventsOf(facts, id).filter(
    (event) => (determinationDate ?? event.determinationDate) === event.determinationDate,
  );
  const ofTier = named.filter((event) => tier === undefined || touchesTier(event, tier));
  const earlier = ofTier.filter((event) => event.determinationDate <= date);
  const restated = earlier.find(({ outcomes }) => tier !== undefined && outcomes[tier]?.date === date);
  const event = eventSuperseded(earlier, supersedes) ?? restated ?? earlier.at(-1);
  if (event) return event;

  if (ofTier[0]) {
    const message = `${field} is ${date}, before the credit event of ${name} was determined on ${ofTier[0].determinationDate}. Mend one of the dates.`;
    throw new Refusal('before-credit-event', message, { field });
  }
  const which = `${determinationDate === undefined ? '' : ` determined on ${determinationDate}`}${named.length > 0 ? ` that touches the ${tier ?? ''} tier` : ''}`;
  throw new Refusal(
    'no-credit-event',
    `${name} has no credit event${which}. Record it first with DeclareCreditEvent.`,
    {
      field: named.length > 0 ? 'tier' : 'entity',
    },
  );
}
