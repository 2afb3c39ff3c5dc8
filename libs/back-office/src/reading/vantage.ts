import { type Instant, type IsoDate, isIsoDate, parseInstant, Refusal, utcDateOf } from '@rollbook/conventions';
import { day, type Facts, formatted, Optional, readFields } from '@rollbook/declarations';
import { type Ledger } from '../ledger/ledger';

const POSITION = /^\d{1,15}$/;

const pointOfKnowledge = formatted(
  'a log position, a date, or a time with its offset such as 2024-03-20T17:00:00Z',
  (text) => {
    if (POSITION.test(text)) return text;
    return isIsoDate(text) ? `${text}T23:59:59.999Z` : parseInstant(text);
  },
);

/** The two times that every reading takes. */
export class Times {
  @Optional(day(), 'The business date. Default: the date of knownAt, in UTC.')
  asOf?: IsoDate;

  @Optional(
    pointOfKnowledge,
    'Read the ledger as it was known at a log position, a time, or the end of a date in UTC. Default: now.',
  )
  knownAt?: string;
}

export interface TimesInput {
  readonly asOf?: string;
  readonly knownAt?: string | number;
}

export interface Vantage {
  readonly facts: Facts;
  readonly asOf: IsoDate;
  /** What the reader should know about the point of knowledge. */
  readonly notes: readonly string[];
}

/** A time that has passed has one answer for ever, as the ledger first waits for any write that could bear it. */
async function atTime(ledger: Ledger, time: Instant, asOf: IsoDate): Promise<Vantage> {
  const hasPassed = time < ledger.clock();
  const latest = await ledger.readThrough(time);
  const facts = latest.at(latest.book.positionAt(time));
  const note = `${time} has not yet passed, so this answer can change. Known at position ${facts.position}, it cannot.`;
  return { facts, asOf, notes: hasPassed ? [] : [note] };
}

export async function vantageOf(ledger: Ledger, input: TimesInput): Promise<Vantage> {
  const { asOf, knownAt } = readFields(Times, { asOf: input.asOf, knownAt: input.knownAt });
  if (knownAt !== undefined && !POSITION.test(knownAt)) return atTime(ledger, knownAt, asOf ?? utcDateOf(knownAt));
  let latest = await ledger.read();
  if (knownAt === undefined) return { facts: latest, asOf: asOf ?? utcDateOf(ledger.clock()), notes: [] };

  const position = Number(knownAt);
  if (position > latest.position) latest = await ledger.refresh();
  if (position > latest.position) {
    throw new Refusal('unknown-position', `knownAt is ${position}, but the log ends at ${latest.position}.`, {
      field: 'knownAt',
    });
  }
  const facts = latest.at(position);
  return { facts, asOf: asOf ?? utcDateOf(facts.head?.recordedAt ?? ledger.clock()), notes: [] };
}
