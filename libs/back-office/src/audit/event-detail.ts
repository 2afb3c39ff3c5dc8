import { eventAt, type Fact, Field, readFields, subjectOf, whole } from '@rollbook/declarations';
import { type Envelope, type EventStore, missingAt } from '@rollbook/event-log';
import { type Ledger } from '../ledger/ledger';
import { type EventSummary, summariseEvent } from './event-summary';

class EventRef {
  @Field(whole({ min: 1, max: 1e15 }), 'A position in the log.')
  position!: number;
}

export interface EventDetail {
  readonly envelope: Envelope;
  readonly subject: string;
  /** Every event about the same fact, this one included, oldest first. */
  readonly history: readonly EventSummary[];
}

async function envelopeAt(store: EventStore, position: number): Promise<Envelope> {
  for await (const [envelope] of store.read(position - 1)) if (envelope) return envelope;
  throw missingAt(position);
}

export async function eventDetail(ledger: Ledger, input: number | string): Promise<EventDetail> {
  const { position } = readFields(EventRef, { position: input });
  const facts = await ledger.read();
  const event = eventAt(facts, position, 'position');
  const { type, data } = subjectOf(event);
  const history: Fact[] = [];
  for (let each = facts.book.table(type).latest(data); each; each = each.previous) {
    if (each.position <= facts.position) history.unshift(each);
  }
  return {
    envelope: await envelopeAt(ledger.store, position),
    subject: facts.describe(event),
    history: history.map((each) => summariseEvent(facts, each)),
  };
}
