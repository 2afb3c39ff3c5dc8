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
  type Row,
  text,
  whole,
} from '@rollbook/declarations';
import { Pace } from '@rollbook/files';
import { personKey } from '../access/roles';
import { type Ledger } from '../ledger/ledger';
import { type Table } from '../reading/show-view';
import { factsAsKnown, type TimesInput } from '../reading/as-known';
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

  @Optional(text({ maxLength: 1000 }), 'Only events entered or approved with this credential, or this id of a token.')
  credential?: string;

  @Optional(text(), 'Only events whose subject has these words, such as a name, a series or a trade.')
  subject?: string;

  @Optional(timeOr('00:00:00.000'), 'Only events recorded at or after this time, or from this date in UTC.')
  since?: Instant;

  @Optional(timeOr('23:59:59.999'), 'Only events recorded at or before this time, or through this date in UTC.')
  until?: Instant;

  @Optional(whole({ min: 1, max: 1e15 }), 'Only events before this one, to page back.')
  before?: number;

  @Optional(whole({ min: 0, max: 1e15 }), 'Only events after this one, from the earliest on, to page forward.')
  after?: number;

  @Optional(whole({ min: 1, max: 1_000_000 }), `How many matching events to give. Default ${DEFAULT_LIMIT}.`)
  limit?: number;
}

export interface LogRequest extends Pick<TimesInput, 'knownAt'> {
  readonly filter?: KeysInput;
  readonly signal?: AbortSignal;
}

export interface LogPage extends Table {
  /** What to change in the filter for the next page, while more events match. */
  readonly next: Pick<LogFilter, 'before' | 'after'> | null;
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
  credential: column.text('What the actor signed in with: a token, an identity provider, or a login on the store.'),
  file: column.text('The file that it was read from.'),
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
  const person = filter.actor === undefined ? undefined : personKey(filter.actor);
  const words = filter.subject?.toLowerCase().split(' ');
  const { since = '', until, credential } = filter;
  const isCredential = (used?: string): boolean => used === credential || used === `token:${credential ?? ''}`;
  const hasWords = (subject: string): boolean => words?.every((word) => subject.includes(word)) ?? true;
  return (event) =>
    (type === undefined || event.type === type) &&
    event.recordedAt >= since &&
    (until === undefined || event.recordedAt <= until) &&
    (person === undefined || personKey(event.actor) === person || personKey(event.approver ?? '') === person) &&
    (credential === undefined ||
      isCredential(event.origin?.credential) ||
      isCredential(event.origin?.approverCredential)) &&
    (words === undefined || hasWords(facts.describe(event).toLowerCase()));
}

function rowOf(facts: Facts, event: Fact): Row {
  const { position, recordedAt, actor, approver, type, subject, supersedes, reason, credential, file } = summariseEvent(
    facts,
    event,
  );
  return { position, recordedAt, actor, approver, type, subject, supersedes, reason, credential, file };
}

/** The latest matching events, or with `after` the earliest. Either way they are given oldest first. */
export async function browseLog(ledger: Ledger, request: LogRequest): Promise<LogPage> {
  const filter = readFields(LogFilter, request.filter ?? {});
  const { facts, asOf, notes } = await factsAsKnown(ledger, { knownAt: request.knownAt });
  const { before = Infinity, after, limit = DEFAULT_LIMIT } = filter;
  const [first, last] = [(after ?? 0) + 1, Math.min(facts.logPosition, before - 1)];
  const step = after === undefined ? -1 : 1;
  const [matches, pace] = [matcher(facts, filter), new Pace(request.signal)];

  const rows: Row[] = [];
  let [reached, hasMore] = [0, false];
  for (let logPosition = step > 0 ? first : last; logPosition >= first && logPosition <= last; logPosition += step) {
    if (pace.isDue) await pace.pause();
    const event = facts.event(logPosition);
    if (!event || !matches(event)) continue;
    hasMore = rows.length === limit;
    if (hasMore) break;
    rows.push(rowOf(facts, event));
    reached = logPosition;
  }
  const way = step > 0 ? 'after' : 'before';
  const more = hasMore ? [`More events match ${way} event ${reached}. To see them, set ${way} or limit.`] : [];
  return {
    name: 'log',
    asOf,
    knownAt: facts.logPosition,
    columns: LOG_COLUMNS,
    rowKey: ['position'],
    rows: step > 0 ? rows : rows.reverse(),
    notes: [...notes, ...more],
    next: hasMore ? { [way]: reached } : null,
  };
}
