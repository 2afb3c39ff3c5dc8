import { type IsoDate, Refusal } from '@rollbook/conventions';
import { day, defineCommand, Field } from '@rollbook/declarations';
import { requireEntity } from '../entities/entities';
import { AuctionAnnounced } from './credit-event-facts';
import { CreditEventFields, eventOfAuction } from './event-of-auction';

class AnnounceAuction extends CreditEventFields {
  @Field(day(), 'The day on which the auction will be held.')
  auctionDate!: IsoDate;
}

export const announceAuction = defineCommand({
  type: 'AnnounceAuction',
  summary: 'Record the date announced for an auction, or its postponement to a later one.',
  fields: AnnounceAuction,
  example: { entity: 'Acme Corp', auctionDate: '2020-05-13' },
  decide(facts, { entity: name, auctionDate, determinationDate }) {
    const known = requireEntity(facts, name);
    const event = eventOfAuction(facts, known, { date: auctionDate, field: 'auctionDate', determinationDate });
    const { entity, occurrence, announcedAuctionDate: announced } = event;
    const announcement = AuctionAnnounced.of({ entity, occurrence, auctionDate });
    if (auctionDate === announced || facts.standingFor(announcement)) return [];
    if (announced !== undefined && auctionDate < announced) {
      const { logPosition } = facts.find(AuctionAnnounced, { entity, occurrence, auctionDate: announced }) ?? event;
      const message = `auctionDate is ${auctionDate}, but event ${logPosition} announces ${announced}. To bring the auction forward, void or correct that.`;
      throw new Refusal('not-a-postponement', message, { field: 'auctionDate' });
    }
    return [announcement];
  },
});
