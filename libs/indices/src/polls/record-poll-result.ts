import { counted, type IsoDate, Refusal } from '@rollbook/conventions';
import { day, defineCommand, Field, whole } from '@rollbook/declarations';
import { type PollSubject } from './poll-facts';
import { PollFields, pollSubject } from './poll-fields';
import { verdictOf } from './poll-rules';
import { type Poll, PollResultRecorded, pollsAbout } from './polls';

class RecordPollResult extends PollFields {
  @Field(day(), 'The day of the poll. A positive poll makes a version from that day.')
  date!: IsoDate;

  @Field(whole({ min: 3, max: 1000 }), 'The number of market makers, whether or not they voted.')
  marketMakers!: number;

  @Field(whole({ max: 1000 }), 'The votes to remove the name.')
  votesFor!: number;

  @Field(whole({ max: 1000 }), 'The votes to keep it.')
  votesAgainst!: number;
}

function noPollOn(date: IsoDate, { family, entity }: PollSubject, polls: readonly Poll[]): Refusal {
  const nearest = polls.find(({ result }) => !result) ?? polls.at(-1);
  if (nearest?.date !== undefined) {
    const message = `date is ${date}, but by its third request the poll on ${entity} in ${family} is held on ${nearest.date}.`;
    return new Refusal('wrong-poll-date', message, { field: 'date' });
  }
  const message = `No poll is open on ${entity} in ${family}. It takes requests from three market makers, and has ${counted(nearest?.requests.length ?? 0, 'request')}. Record them with RequestPoll.`;
  return new Refusal('no-poll', message, { field: 'entity' });
}

export const recordPollResult = defineCommand({
  type: 'RecordPollResult',
  summary: "Record the votes of a dealer poll. A positive one removes the name from the family's live series.",
  fields: RecordPollResult,
  example: {
    family: 'iTraxx.SenFin',
    entity: 'Acme Bank',
    date: '2008-08-12',
    marketMakers: 20,
    votesFor: 9,
    votesAgainst: 3,
  },
  decide(facts, command, { warn }) {
    const subject = pollSubject(facts, command);
    const { date, marketMakers, votesFor, votesAgainst } = command;
    if (votesFor + votesAgainst > marketMakers) {
      const message = `votesFor and votesAgainst come to ${votesFor + votesAgainst}, but marketMakers is ${marketMakers}. Each has one vote.`;
      throw new Refusal('too-many-votes', message, { field: 'votesFor' });
    }
    const polls = pollsAbout(facts, subject);
    if (polls.every((poll) => poll.date !== date)) throw noPollOn(date, subject, polls);
    const result = { ...subject, date, marketMakers, votesFor, votesAgainst };
    const verdict = verdictOf(result);
    if (verdict !== 'positive') {
      const why =
        verdict === 'invalid' ? 'no more than half of the market makers voted' : 'fewer than 75% of the votes agree';
      warn(`The poll is ${verdict}, as ${why}. ${subject.entity} stays in ${subject.family}.`);
    }
    return [PollResultRecorded.of(result)];
  },
});
