import { type IsoDate, Refusal } from '@rollbook/conventions';
import { choice, day, defineCommand, exactlyOneOf, type Fact, Field, Optional } from '@rollbook/declarations';
import { type CreditEvent, EntityFields, isSameEntity, requireEntity } from '@rollbook/indices';
import { bookField, positionField } from '../fields';
import { isOwnedBy, ownerOn } from '../owners/owner';
import { bookingsIn } from '../positions/look-up';
import { faceOn, type Position } from '../positions/position';
import { positionId } from '../trades/ids';
import { isInTime, noticeTermsOf, triggerDeadline } from './trigger-deadline';
import { noticesGiven, PARTIES, RestructuringTriggered, type Trigger } from './trigger-facts';
import { restructuringsOf } from './triggerable';

class TriggerRestructuring extends EntityFields {
  @Field(day(), 'The day of the notice: by the business day before the auction, or 14 days after it is ruled out.')
  date!: IsoDate;

  @Field(
    choice(PARTIES),
    "Who gave notice: the buyer or the seller of protection. The seller's alone takes the auction's last bucket.",
  )
  party!: Trigger['party'];

  @Optional(positionField(), 'The spun-off position, or the trade that it came out of. Give this or book.')
  trade?: string;

  @Optional(bookField(), 'Triggers every open position of this book in the name. Give this or trade.')
  book?: string;
}

/**
 * The warning for a notice that misses the deadline, or undefined if it is in time. Once the auction's outcome is
 * recorded, a late notice is refused instead.
 */
function lateness(event: CreditEvent, { contract }: Position, date: IsoDate): string | undefined {
  const terms = noticeTermsOf(contract);
  const deadline = triggerDeadline(event, terms);
  if (deadline === undefined || date <= deadline) return undefined;
  const late = `date is ${date}, but the last day to trigger ${event.entity} was ${deadline}.`;
  if (isInTime(date, event, terms)) return `${late} The notice counts only if the auction is postponed.`;
  throw new Refusal('too-late-to-trigger', `${late} Untriggered, the position runs on.`, { field: 'date' });
}

const bothGaveNotice = ({ data, logPosition }: Fact<Trigger>): string =>
  `The ${data.party} gave notice on ${positionId(data)} too, and the buyer's counts. To correct that notice instead, give a reason and supersedes ${logPosition}.`;

export const triggerRestructuring = defineCommand({
  type: 'TriggerRestructuring',
  summary: 'Record a notice that triggers a restructured name, so that its spun-off position settles at the auction.',
  fields: TriggerRestructuring,
  example: { entity: 'Acme Corp', date: '2020-03-02', party: 'buyer', book: 'main' },
  decide(facts, command, { warn, supersedes }) {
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
        const event = restructuringsOf(facts, position, date).findLast((each) =>
          isSameEntity(facts, each.entity, entity),
        );
        if (!isNamed || !event || part === undefined || faceOn(position, date).isZero()) continue;
        doubt = lateness(event, position, date) ?? doubt;
        const given = noticesGiven(facts, position, event);
        const restated = given.find((each) => each === supersedes) ?? given.find(({ data }) => data.party === party);
        const [other] = restated ? [] : given;
        if (other) doubt ??= bothGaveNotice(other);
        const second = other && !other.data.second ? (true as const) : undefined;
        const key = restated?.data ?? { trade, part, entity: event.entity, occurrence: event.occurrence, second };
        // A notice for a whole book skips the positions that already have a notice from that party.
        triggers.push(field === 'book' && restated ? restated.data : { ...key, date, party });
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
