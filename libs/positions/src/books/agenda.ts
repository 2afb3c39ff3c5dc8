import { type IsoDate } from '@rollbook/conventions';
import { type Agenda, type AgendaItem, type Facts } from '@rollbook/declarations';
import { entityName } from '@rollbook/indices';
import { lastExerciseDay, optionStatusOn } from '../options/option';
import { ownerOn } from '../owners/owner';
import { type Booking } from '../positions/booking';
import { bookingsIn } from '../positions/look-up';
import { faceOn } from '../positions/position';
import { noticeTermsOf, triggerDeadline } from '../restructuring/trigger-deadline';
import { noticesGiven } from '../restructuring/trigger-facts';
import { restructuringsOf } from '../restructuring/triggerable';
import { countedIds } from '../trades/ids';
import { cashItems } from './cash-agenda';
import { strandedItems, unreadableItems } from './faults-agenda';
import { Totals } from './totals';

function expiryOf({ option }: Booking, asOf: IsoDate): IsoDate | undefined {
  if (!option || option.opensOn > asOf || optionStatusOn(option, asOf) !== 'open') return undefined;
  return option.terms.expiry < asOf ? lastExerciseDay(option) : option.terms.expiry;
}

/** The restructurings that a booking's positions may still trigger. One with no auction date yet is due now. */
function* triggersOpen(facts: Facts, { positions }: Booking, asOf: IsoDate) {
  for (const position of positions) {
    const { id, contract } = position;
    if (!contract.name || faceOn(position, asOf).isZero()) continue;
    for (const event of restructuringsOf(facts, position, asOf)) {
      const { entity, outcomes, twins } = event;
      const deadline = triggerDeadline(event, noticeTermsOf(contract)) ?? asOf;
      const isPast = deadline < asOf && outcomes[contract.name.tier] !== undefined;
      const isRepeat = twins.some((twin) => twin.entity < entity);
      if (!isPast && !isRepeat && noticesGiven(facts, position, event).length === 0) yield { id, entity, deadline };
    }
  }
}

function choiceItems(facts: Facts, asOf: IsoDate): AgendaItem[] {
  const expiries = new Totals<[book: string, IsoDate], string[]>(() => []);
  const triggers = new Totals<[name: string, book: string, IsoDate], string[]>(() => []);
  for (const booking of bookingsIn(facts)) {
    const { book } = ownerOn(booking, asOf);
    const expiry = expiryOf(booking, asOf);
    if (expiry !== undefined) expiries.of(book, expiry).push(booking.trade);
    for (const { id, entity, deadline } of triggersOpen(facts, booking, asOf)) {
      triggers.of(entityName(facts, entity, asOf), book, deadline).push(id);
    }
  }
  return [
    ...expiries.sorted().map(([[subject, due], ids]) => {
      const detail = `Exercise ${countedIds(ids, 'option')} by the business day after expiry. What is not exercised lapses.`;
      const fields = { trade: ids.length === 1 ? ids[0] : undefined, date: due };
      return { due, kind: 'expiry', subject, detail, command: 'ExerciseOption', fields };
    }),
    ...triggers.sorted().map(([[entity, book, due], ids]) => {
      const detail = `Decide before the auction whether to trigger ${countedIds(ids, 'position')}. What is not triggered runs on.`;
      const fields = ids.length === 1 ? { entity, trade: ids[0] } : { entity, book };
      return { due, kind: 'trigger', subject: `${entity} in ${book}`, detail, command: 'TriggerRestructuring', fields };
    }),
  ];
}

export const booksAgenda: Agenda = (facts, asOf, through) => {
  const notes: string[] = [];
  const cash = cashItems(facts, asOf, through, (note) => notes.push(note));
  const others = [...choiceItems(facts, asOf), ...unreadableItems(notes, asOf), ...strandedItems(facts)];
  return [...cash, ...others.filter(({ due }) => due <= through)];
};
