import { compareText, groupBy, type IsoDate, nameKey, WEEKDAYS } from '@rollbook/conventions';
import { defineFact, type Fact, type Facts } from '@rollbook/declarations';
import { calendarOf, DayOpened, HolidayAdded } from '../calendars/calendars';
import { FamilyDefined, requireFamily } from '../families/families';
import { type PollRequest, PollRequested, type PollResult, type PollSubject } from './poll-facts';
import { pollClose, pollDate, REQUESTS_TO_OPEN } from './poll-rules';

export interface Poll extends PollSubject {
  /** One for each market maker, in time order. The first three opened it. */
  readonly requests: [PollRequest, ...PollRequest[]];
  /** The day on which it is held, from the third request on. */
  date?: IsoDate;
  result?: Fact<PollResult>;
}

export const PollResultRecorded = defineFact({
  type: 'PollResultRecorded',
  groupBy: ['family'],
  keyBy: ['entity', 'date'],
  describe: ({ family, entity, date }: PollResult) => `the result of the poll on ${entity} in ${family} on ${date}`,
  restsOn: {
    types: [PollRequested, HolidayAdded, DayOpened, FamilyDefined],
    holds: (facts, result): boolean => pollsAbout(facts, result).some(({ date }) => date === result.date),
  },
});

export const isSameMaker = (a: PollRequest, b: PollRequest): boolean =>
  nameKey(a.marketMaker) === nameKey(b.marketMaker);

function openedBy(facts: Facts, { family, entity, at }: PollRequest): Pick<Poll, 'date' | 'result'> {
  const due = pollDate(at, calendarOf(facts, requireFamily(facts, family).centres));
  // A poll that was held keeps its day, even if that is later made a holiday.
  const result = WEEKDAYS.openDays(pollDate(at, WEEKDAYS), due)
    .map((date) => facts.find(PollResultRecorded, { family, entity, date }))
    .find((found) => found !== undefined);
  return { date: result?.data.date ?? due, result };
}

/**
 * Oldest first, as they would be with any `further` requests. A request made before a poll closes
 * belongs to it; a later one counts towards the next.
 */
export function pollsAbout(facts: Facts, { family, entity }: PollSubject, ...further: PollRequest[]): Poll[] {
  const requests = [...facts.within(PollRequested, { family, entity }).map(({ data }) => data), ...further];
  const polls: Poll[] = [];
  for (const request of requests.sort((a, b) => compareText(a.at, b.at) || compareText(a.marketMaker, b.marketMaker))) {
    const poll = polls.at(-1);
    if (!poll || (poll.date !== undefined && request.at > pollClose(poll.date))) {
      polls.push({ family, entity, requests: [request] });
    } else if (!poll.requests.some((earlier) => isSameMaker(earlier, request))) {
      poll.requests.push(request);
      if (poll.requests.length === REQUESTS_TO_OPEN) Object.assign(poll, openedBy(facts, request));
    }
  }
  return polls;
}

/** By family and entity, then oldest first. */
export function allPolls(facts: Facts): Poll[] {
  const subjects = groupBy(facts.all(PollRequested), ({ data }) => `${data.family}\0${data.entity}`);
  return [...subjects]
    .sort(([a], [b]) => compareText(a, b))
    .flatMap(([, [request]]) => (request ? pollsAbout(facts, request.data) : []));
}
