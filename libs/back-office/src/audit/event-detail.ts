import { Refusal } from '@rollbook/conventions';
import { eventAt, Field, readFields, whole } from '@rollbook/declarations';
import { type Envelope } from '@rollbook/event-log';
import { type Ledger } from '../ledger/ledger';
import { factsAsKnown, type TimesInput } from '../reading/as-known';
import { type EventSummary, summariseEvent } from './event-summary';
import { eventsOfSameFact } from './fact-events';
import { type FieldChange, fieldChangesOf } from './field-changes';
import { StoredEvents } from './stored-events';

class EventRef {
  @Field(whole({ min: 1, max: 1e15 }), "The event's number.")
  position!: number;
}

export interface EventRequest extends Pick<TimesInput, 'knownAt'> {
  readonly position: number | string;
}

export interface EventDetail {
  readonly envelope: Envelope;
  readonly subject: string;
  /** Every event about the same fact, this one included, oldest first. */
  readonly history: readonly EventSummary[];
  /** What this event changed in its fact. The diff of a view from the position before shows the figures that moved. */
  readonly changes: readonly FieldChange[];
}

export async function eventDetail(ledger: Ledger, request: EventRequest): Promise<EventDetail> {
  const { position } = readFields(EventRef, { position: request.position });
  const { knownAt } = request;
  const { facts } = await factsAsKnown(ledger, { knownAt });
  if (knownAt !== undefined && position > facts.logPosition) {
    const message = `position is ${position}, but as known at ${knownAt} the log ends at ${facts.logPosition}.`;
    throw new Refusal('unknown-position', message, { field: 'position' });
  }
  const event = eventAt(facts, position, 'position');
  return {
    envelope: await new StoredEvents(ledger).at(position),
    subject: facts.describe(event),
    history: eventsOfSameFact(facts, event).map((each) => summariseEvent(facts, each)),
    changes: fieldChangesOf(event),
  };
}
