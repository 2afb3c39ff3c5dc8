import { type Agenda } from '@rollbook/declarations';
import { entityName } from '../entities/entities';
import { allCreditEvents, creditEventsOf } from './credit-events';
import { isSameEvent, tiersOf } from './exposure';

/** An auction with no announced date is awaited from the determination date. */
export const auctionsAwaited: Agenda = (facts, asOf, through) =>
  allCreditEvents(facts).flatMap((event) => {
    const { kind, determinationDate, announcedAuctionDate: announced } = event;
    const due = announced ?? determinationDate;
    if (determinationDate > asOf && due > through) return [];
    // One auction serves the twins of two merged entities, so the first entered stands for both.
    const isRepeated = creditEventsOf(facts, event.entity).some(
      (other) =>
        other.firstPosition < event.firstPosition &&
        event.twins.some((twin) => isSameEvent(twin, other)) &&
        tiersOf(facts, event).every(({ tier }) => tiersOf(facts, other).some((each) => each.tier === tier)),
    );
    if (isRepeated) return [];
    const name = entityName(facts, event.entity, asOf);
    const next =
      announced === undefined ? 'No auction date is announced.' : `The auction is announced for ${announced}.`;
    return tiersOf(facts, event)
      .filter(({ tier }) => !event.outcomes[tier])
      .map(({ tier }) => ({
        due,
        kind: 'auction',
        subject: `${name} (${tier})`,
        detail: `Credit event (${kind}) determined on ${determinationDate}. ${next} Record its price, a new date, or that none is held.`,
        command: 'SetAuctionRecovery',
        fields: { entity: name, tier },
      }));
  });
