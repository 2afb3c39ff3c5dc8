import { type Instant, Refusal, utcDateOf } from '@rollbook/conventions';
import { defineCommand, type Facts, Field, instant, text } from '@rollbook/declarations';
import { seriesHolding } from '../credit-events/exposure';
import { isSameEntity } from '../entities/merges';
import { type PollRequest, PollRequested } from './poll-facts';
import { PollFields, pollSubject } from './poll-fields';
import { barLiftsOn, londonTime, REQUESTS_TO_OPEN, verdictOf } from './poll-rules';
import { allPolls, isSameMaker, pollsAbout } from './polls';

class RequestPoll extends PollFields {
  @Field(text(), 'The market maker who asks.')
  marketMaker!: string;

  @Field(instant(), 'When the request was received, with its offset from UTC.')
  at!: Instant;
}

/** The bar is on the name, in whichever family it is asked for. */
function requireNotBarred(facts: Facts, request: PollRequest): void {
  const { entity, marketMaker, at } = request;
  for (const { result, requests } of allPolls(facts).filter((poll) => isSameEntity(facts, poll.entity, entity))) {
    if (!result || verdictOf(result.data) !== 'invalid') continue;
    const { date } = result.data;
    const openedIt = requests.slice(0, REQUESTS_TO_OPEN).some((each) => isSameMaker(each, request));
    if (openedIt && at >= londonTime(date, 0) && at < londonTime(barLiftsOn(date), 0)) {
      const message = `${marketMaker} asked for the invalid poll of ${date} on ${entity}, and may not ask again for a week, until ${barLiftsOn(date)}.`;
      throw new Refusal('request-barred', message, { field: 'marketMaker' });
    }
  }
}

export const requestPoll = defineCommand({
  type: 'RequestPoll',
  summary: "Record a market maker's request to remove a name from a family. The third opens a poll.",
  fields: RequestPoll,
  example: { family: 'iTraxx.SenFin', entity: 'Acme Bank', marketMaker: 'Dealer A', at: '2008-08-12T09:30:00Z' },
  decide(facts, command, { warn }) {
    const subject = pollSubject(facts, command);
    const { family, entity } = subject;
    const request = { ...subject, marketMaker: command.marketMaker, at: command.at };
    const recorded = facts.within(PollRequested, subject).map(({ data }) => data);
    if (recorded.some((each) => each.at === request.at && isSameMaker(each, request))) return [];

    const date = utcDateOf(request.at);
    const [before, after] = [pollsAbout(facts, subject), pollsAbout(facts, subject, request)];
    // On the day of a positive poll the name has already left, but requests made before the close still belong to it.
    const joinsOpenPoll = before.some((poll) => poll.date === date) && after.length === before.length;
    if (!joinsOpenPoll && !seriesHolding(facts, entity, date).some((series) => series.family === family)) {
      const message = `On ${date} no live series of ${family} holds ${command.entity}. Check the family and the name.`;
      throw new Refusal('not-a-constituent', message, { field: 'entity' });
    }
    requireNotBarred(facts, request);
    const moved = before.find(({ result }) => result && after.every((poll) => poll.result !== result))?.result;
    if (moved) {
      const message = `A request at ${request.at} would move the poll of ${moved.data.date}, whose result is at event ${moved.logPosition}. Check at, or void the result first.`;
      throw new Refusal('poll-already-held', message, { field: 'at' });
    }
    if (!after.some(({ requests }) => requests.includes(request))) {
      warn(`${request.marketMaker} has already asked for this poll, and counts once.`);
    }
    return [PollRequested.of(request)];
  },
});
