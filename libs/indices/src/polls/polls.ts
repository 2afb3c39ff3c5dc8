import { compareText, groupBy, type IsoDate, nameKey } from '@rollbook/conventions';
import { defineFact, type Fact, type Facts } from '@rollbook/declarations';
import { calendarOf, HolidayAdded } from '../calendars/calendars';
import { requireFamily } from '../families/families';
import { type PollRequest, PollRequested, type PollResult, type PollSubject } from './poll-facts';
import { pollClose, pollDate, REQUESTS_TO_OPEN } from './poll-rules';

export interface Poll extends PollSubject {
  /** One for each market maker, in time order. The first three opened it. */
  readonly requests: readonly Fact<PollRequest>[];
  /** The day on which it is held. Undefined until the third request. */
  readonly date: IsoDate | undefined;
  readonly result: Fact<PollResult> | undefined;
}

export const PollResultRecorded = defineFact({
  type: 'PollResultRecorded',
  groupBy: ['family'],
  keyBy: ['entity', 'date'],
  describe: ({ family, entity, date }: PollResult) => `the result of the poll on ${entity} in ${family} on ${date}`,
  restsOn: {
    types: [PollRequested, HolidayAdded],
    holds: (facts, result): boolean => pollsOn(facts, result).some(({ date }) => date === result.date),
  },
});

/** Oldest first. A request made before a poll closes belongs to it; a later one counts towards the next. */
export function pollsOn(facts: Facts, { family, entity }: PollSubject): Poll[] {
  const calendar = calendarOf(facts, requireFamily(facts, family).centres);
  const inTimeOrder = facts
    .within(PollRequested, { family, entity })
    .sort((a, b) => compareText(a.data.at, b.data.at) || compareText(a.data.marketMaker, b.data.marketMaker));

  const polls: { requests: Fact<PollRequest>[]; date?: IsoDate }[] = [];
  for (const request of inTimeOrder) {
    const { at, marketMaker } = request.data;
    let poll = polls.at(-1);
    if (!poll || (poll.date !== undefined && at > pollClose(poll.date))) polls.push((poll = { requests: [] }));
    if (poll.requests.some(({ data }) => nameKey(data.marketMaker) === nameKey(marketMaker))) continue;
    if (poll.requests.push(request) === REQUESTS_TO_OPEN) poll.date = pollDate(at, calendar);
  }
  return polls.map(({ requests, date }) => {
    const result = date === undefined ? undefined : facts.find(PollResultRecorded, { family, entity, date });
    return { family, entity, requests, date, result };
  });
}

/** By family and entity, then oldest first. */
export function allPolls(facts: Facts): Poll[] {
  const subjects = groupBy(facts.all(PollRequested), ({ data }) => `${data.family}\0${data.entity}`);
  return [...subjects]
    .sort(([a], [b]) => compareText(a, b))
    .flatMap(([, [request]]) => (request ? pollsOn(facts, request.data) : []));
}
