import { type IsoDate, Refusal } from '@rollbook/conventions';
import { choice, day, defineCommand, exactlyOneOf, Field, Optional } from '@rollbook/declarations';
import { type CreditEvent, EntityFields, requireEntity } from '@rollbook/indices';
import { bookField, positionField } from '../fields';
import { isOwnedBy, ownerOn } from '../owners/owner';
import { bookingsIn } from '../positions/look-up';
import { faceOn, type Position } from '../positions/position';
import { isInTime, triggerDeadline } from './trigger-deadline';
import { PARTIES, RestructuringTriggered, type Trigger } from './trigger-facts';
import { restructuringsOf } from './triggerable';

class TriggerRestructuring extends EntityFields {
  @Field(day(), 'The day of the notice: by the business day before the auction, or 14 days after it is ruled out.')
  date!: IsoDate;

  @Field(choice(PARTIES), 'Who gave notice: the buyer or the seller of protection.')
  party!: Trigger['party'];

  @Optional(positionField(), 'The spun-off position, or the trade that it came out of. Give this or book.')
  trade?: string;

  @Optional(bookField(), 'Triggers every open position of this book in the name. Give this or trade.')
  book?: string;
}

/** Says so where a notice misses the deadline: by a refusal once the outcome is recorded, and by a warning before. */
function lateness(event: CreditEvent, { contract: { series } }: Position, date: IsoDate): string | undefined {
  const deadline = triggerDeadline(event, series);
  if (deadline === undefined || date <= deadline) return undefined;
  const late = `date is ${date}, but the last day to trigger ${event.entity} was ${deadline}.`;
  if (isInTime(date, event, series)) return `${late} The notice counts only if the auction is postponed.`;
  throw new Refusal('too-late-to-trigger', `${late} Untriggered, the position runs on.`, { field: 'date' });
}

export const triggerRestructuring = defineCommand({
  type: 'TriggerRestructuring',
  summary: 'Record a notice that triggers a restructured name, so that its spun-off position settles at the auction.',
  fields: TriggerRestructuring,
  example: { entity: 'Acme Corp', date: '2020-03-02', party: 'buyer', book: 'main' },
  decide(facts, command, { warn }) {
    const field = exactlyOneOf(command, 'trade', 'book');
    const { id: entity, name } = requireEntity(facts, command.entity);
    const { date, party, trade: named } = command;
    const triggers: Trigger[] = [];
    let doubt: string | undefined;
    for (const booking of bookingsIn(facts, command, warn)) {
      if (!isOwnedBy(command, ownerOn(booking, date))) continue;
      for (const position of booking.positions) {
        const { id, trade, part } = position;
        const isNamed = named === undefined || id === named || id.startsWith(`${named}/`);
        const event = restructuringsOf(facts, position, date).findLast((each) => each.entity === entity);
        if (!isNamed || !event || part === undefined || faceOn(position, date).isZero()) continue;
        doubt = lateness(event, position, date) ?? doubt;
        const trigger = { trade, part, entity, occurrence: event.occurrence, date, party };
        // A notice for a whole book leaves alone the positions that have their own.
        const standing = field === 'book' ? facts.find(RestructuringTriggered, trigger)?.data : undefined;
        triggers.push(standing ?? trigger);
      }
    }
    if (triggers.length === 0) {
      const message = `${command[field] ?? ''} has no open single-name position in ${name} with a restructuring by ${date}. Check the entity and the date; tranches settle without a notice.`;
      throw new Refusal('nothing-to-trigger', message, { field });
    }
    if (doubt !== undefined) warn(doubt);
    return triggers.map((trigger) => RestructuringTriggered.of(trigger));
  },
});
