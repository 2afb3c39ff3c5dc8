import { didYouMean, type Instant, isIsoDate, nameKey, parseInstant, Refusal } from '@rollbook/conventions';
import {
  column,
  type Fact,
  type Facts,
  FactVoided,
  formatted,
  type KeysInput,
  Optional,
  readFields,
  text,
  whole,
} from '@rollbook/declarations';
import { type Ledger } from '../ledger/ledger';
import { type Table } from '../reading/show-view';
import { type TimesInput, vantageOf } from '../reading/vantage';
import { summariseEvent } from './event-summary';

const DEFAULT_LIMIT = 100;

const timeOr = (timeOfDay: string) =>
  formatted('a date, or a time with its offset', (value) =>
    isIsoDate(value) ? `${value}T${timeOfDay}Z` : parseInstant(value),
  );

export class LogFilter {
  @Optional(text(), 'Only events of this type, such as QuoteRecorded.')
  type?: string;

  @Optional(text(), 'Only events that this person entered or approved.')
  actor?: string;

  @Optional(text(), 'Only events whose subject has these words, such as a name, a series or a trade.')
  subject?: string;

  @Optional(timeOr('00:00:00.000'), 'Only events recorded at or after this time, or from this date in UTC.')
  since?: Instant;

  @Optional(timeOr('23:59:59.999'), 'Only events recorded at or before this time, or through this date in UTC.')
  until?: Instant;

  @Optional(whole({ min: 1, max: 1e15 }), 'Only events before this position, to page back.')
  before?: number;

  @Optional(
    whole({ min: 1, max: 1_000_000 }),
    `How many of the latest matching events to give. Default ${DEFAULT_LIMIT}.`,
  )
  limit?: number;
}

export interface LogRequest extends Pick<TimesInput, 'knownAt'> {
  readonly filter?: KeysInput;
}

export const LOG_COLUMNS = {
  position: column.position('Its place in the log.'),
  recordedAt: column.instant('When it was recorded.'),
  actor: column.text('Who entered it.'),
  approver: column.text('Who approved it, where four eyes were needed.'),
  type: column.text("The event's type."),
  subject: column.text('The fact that it records, corrects or voids.'),
  supersedes: column.position('The event that it corrects or voids.'),
  reason: column.text('The reason given.'),
};

function knownType(facts: Facts, type: string): string {
  const types = [FactVoided, ...facts.book.types].map((each) => each.type);
  const found = types.find((each) => nameKey(each) === nameKey(type));
  if (found !== undefined) return found;
  throw new Refusal('unknown-event-type', `type ${type} is not a type of event.${didYouMean(type, types)}`, {
    field: 'type',
  });
}

function matcher(facts: Facts, filter: LogFilter): (event: Fact) => boolean {
  const type = filter.type === undefined ? undefined : knownType(facts, filter.type);
  const person = filter.actor === undefined ? undefined : nameKey(filter.actor);
  const words = filter.subject?.toLowerCase().split(' ');
  const { since = '', until } = filter;
  const hasWords = (subject: string): boolean => words?.every((word) => subject.includes(word)) ?? true;
  return (event) =>
    (type === undefined || event.type === type) &&
    event.recordedAt >= since &&
    (until === undefined || event.recordedAt <= until) &&
    (person === undefined || nameKey(event.actor) === person || nameKey(event.approver ?? '') === person) &&
    (words === undefined || hasWords(facts.describe(event).toLowerCase()));
}

/** The latest matching events, oldest first. */
export async function browseLog(ledger: Ledger, request: LogRequest): Promise<Table> {
  const filter = readFields(LogFilter, request.filter ?? {});
  const { facts, asOf } = await vantageOf(ledger, { knownAt: request.knownAt });
  const { before = Infinity, limit = DEFAULT_LIMIT } = filter;
  const matches = matcher(facts, filter);
  const found: Fact[] = [];
  for (let position = Math.min(facts.position, before - 1); position > 0 && found.length <= limit; position--) {
    const event = facts.event(position);
    if (event && matches(event)) found.push(event);
  }
  const shown = found.slice(0, limit).reverse();
  const notes =
    found.length > limit
      ? [`More events match before position ${shown[0]?.position ?? 0}. Set "before" or "limit" to see them.`]
      : [];
  const rows = shown.map((event) => {
    const { position, recordedAt, actor, approver, type, subject, supersedes, reason } = summariseEvent(facts, event);
    return { position, recordedAt, actor, approver, type, subject, supersedes, reason };
  });
  return { name: 'log', asOf, knownAt: facts.position, columns: LOG_COLUMNS, rowKey: ['position'], rows, notes };
}
