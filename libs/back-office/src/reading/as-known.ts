import { type Instant, type IsoDate, isIsoDate, parseInstant, Refusal, utcDateOf } from '@rollbook/conventions';
import { day, type Facts, formatted, Optional, readFields } from '@rollbook/declarations';
import { type Ledger } from '../ledger/ledger';

const POSITION = /^\d{1,15}$/;

const pointOfKnowledge = formatted(
  "an event's number, a date, or a time with its offset such as 2024-03-20T17:00:00Z",
  (text) => {
    if (POSITION.test(text)) return text;
    return isIsoDate(text) ? `${text}T23:59:59.999Z` : parseInstant(text);
  },
);

/** The two times that every query takes. */
export class Times {
  @Optional(day(), 'The business date. Default: the date of knownAt, in UTC.')
  asOf?: IsoDate;

  @Optional(
    pointOfKnowledge,
    "Read the ledger as it was known at an event's number, a time, or the end of a date in UTC. Default: now.",
  )
  knownAt?: string;
}

export interface TimesInput {
  readonly asOf?: string;
  readonly knownAt?: string | number;
}

/** The facts as they were known at one point, and the business date at which to read them. */
export interface FactsAsKnown {
  readonly facts: Facts;
  readonly asOf: IsoDate;
  /** What the reader should know about the point of knowledge. */
  readonly notes: readonly string[];
}

/** The ledger first waits for any write that could still be stamped with this time, so the answer never changes later. */
async function atTime(ledger: Ledger, time: Instant, asOf: IsoDate): Promise<FactsAsKnown> {
  const hasPassed = time < ledger.clock();
  const latest = await ledger.readThrough(time);
  const facts = latest.at(latest.book.logPositionAt(time));
  const note = `${time} has not yet passed, so this answer can change. As known at event ${facts.logPosition}, it cannot.`;
  return { facts, asOf, notes: hasPassed ? [] : [note] };
}

export async function factsAsKnown(ledger: Ledger, input: TimesInput): Promise<FactsAsKnown> {
  const { asOf, knownAt } = readFields(Times, { asOf: input.asOf, knownAt: input.knownAt });
  if (knownAt !== undefined && !POSITION.test(knownAt)) return atTime(ledger, knownAt, asOf ?? utcDateOf(knownAt));
  let latest = await ledger.read();
  if (knownAt === undefined) return { facts: latest, asOf: asOf ?? utcDateOf(ledger.clock()), notes: [] };

  const logPosition = Number(knownAt);
  if (logPosition > latest.logPosition) latest = await ledger.refresh();
  if (logPosition > latest.logPosition) {
    throw new Refusal('unknown-position', `knownAt is ${logPosition}, but the log ends at ${latest.logPosition}.`, {
      field: 'knownAt',
    });
  }
  const facts = latest.at(logPosition);
  return { facts, asOf: asOf ?? utcDateOf(facts.head?.recordedAt ?? ledger.clock()), notes: [] };
}
