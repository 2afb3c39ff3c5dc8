import { Refusal } from '@rollbook/conventions';
import { type Fact, FactVoided, subjectOf } from '../facts/fact-type';
import { type Facts } from '../facts/facts';
import { Field } from '../fields/field';
import { whole } from '../fields/scalars';
import { defineCommand } from './command';

class Void {
  @Field(whole({ min: 1 }), 'The number of the event whose fact is to be withdrawn.')
  position!: number;
}

export function eventAt(facts: Facts, logPosition: number, field: string): Fact {
  const event = facts.event(logPosition);
  if (event) return event;
  throw new Refusal('unknown-position', `${field} is ${logPosition}, but the log ends at ${facts.logPosition}.`, {
    field,
  });
}

/** Refuses an event whose fact a colleague has since corrected or voided. */
export function requireStanding(facts: Facts, event: Fact, field: string): void {
  const standing = facts.standingFor(subjectOf(event));
  if (standing === event) return;
  const since = standing
    ? `${standing.actor} changed it in event ${standing.logPosition}. Look at that value, then name that event.`
    : 'it has been voided.';
  throw new Refusal('superseded', `${field} names event ${event.logPosition}, ${facts.describe(event)}, but ${since}`, {
    field,
  });
}

export const voidFact = defineCommand({
  type: 'Void',
  summary: 'Withdraw a mistaken fact. It stays in the log, and counts no longer.',
  fields: Void,
  example: { position: 42, reason: 'Entered against the wrong name' },
  needsReason: true,
  decide(facts, { position }, { reason }) {
    const event = eventAt(facts, position, 'position');
    const { notVoidable } = facts.book.table(event.type).type;
    if (notVoidable !== undefined) {
      throw new Refusal('not-voidable', `Event ${position} (${event.type}) cannot be voided. ${notVoidable}`, {
        field: 'position',
      });
    }
    if (!facts.standingFor(event)) return [];
    requireStanding(facts, event, 'position');
    if (reason === undefined) {
      throw new Refusal('reason-required', `Voiding ${facts.describe(event)} needs a reason.`, { field: 'reason' });
    }
    return [FactVoided.of({ position })];
  },
});
