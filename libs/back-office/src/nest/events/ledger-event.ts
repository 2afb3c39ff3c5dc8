import { type Instant } from '@rollbook/conventions';
import { type Fact, FactVoided, type Origin, supersededBy } from '@rollbook/declarations';
import { catalogue } from '../../catalogue';
import { named } from '../named';

/** A place in one history. The hash tells that history from any other that has reached the same position. */
export interface Checkpoint {
  readonly position: number;
  readonly hash: string;
}

/** A stored event, such as SeriesRolled, with its data in today's shape. */
export abstract class LedgerEvent<Data = unknown> {
  readonly type: string;
  readonly data: Data;
  /** Its place in the log, from 1. */
  readonly position: number;
  /** What to save with a projection of one's own, once this event is in it. */
  readonly checkpoint: Checkpoint;
  readonly recordedAt: Instant;
  readonly actor: string;
  /** The second person, where four eyes were needed. */
  readonly approver: string | null;
  readonly reason: string | null;
  /** The position of the event that this one corrects or voids. */
  readonly supersedes: number | null;
  readonly origin: Origin;

  constructor(fact: Fact<Data>, hash: string) {
    this.type = fact.type;
    // A handler that changed the data would otherwise change the ledger's own state.
    this.data = structuredClone(fact.data);
    this.position = fact.logPosition;
    this.checkpoint = { position: fact.logPosition, hash };
    this.recordedAt = fact.recordedAt;
    this.actor = fact.actor;
    this.approver = fact.approver;
    this.reason = fact.reason;
    this.supersedes = supersededBy(fact) ?? null;
    this.origin = { ...fact.origin };
  }
}

export type EventClass<Data = unknown> = new (fact: Fact<Data>, hash: string) => LedgerEvent<Data>;

const EVENT_CLASSES = new Map<string, EventClass>(
  [FactVoided, ...catalogue.modules.flatMap(({ facts }) => facts)].map(({ type }) => [
    type,
    named(class extends LedgerEvent {}, type),
  ]),
);

/** There is one class for each type of event in the catalogue, under the event's own name. */
export function eventClass<Data = unknown>(type: string): EventClass<Data> {
  const found = EVENT_CLASSES.get(type);
  if (!found) throw new Error(`There is no event ${type}`);
  return found as EventClass<Data>;
}
