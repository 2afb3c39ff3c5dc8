import { compareText } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type EntityId } from '../entities/entity-facts';
import { type SeriesKey } from '../series/series-rolled';
import { type MembersVote, MembersVoted } from './draft-facts';

/** A decision needs 75% of all the members, not only of those who vote. */
export const isCarried = ({ members, votesFor }: MembersVote): boolean => 4 * votesFor >= 3 * members;

/** The members' last word on a name, or with no name, on the whole draft. */
function latestVote(facts: Facts, key: SeriesKey, entity?: EntityId): MembersVote | undefined {
  const votes = facts.within(MembersVoted, key).map(({ data }) => data);
  return votes
    .filter((vote) => vote.entity === entity)
    .sort((a, b) => compareText(a.date, b.date))
    .at(-1);
}

/** What was never put to the members stands. */
export function isVotedDown(facts: Facts, key: SeriesKey, entity?: EntityId): boolean {
  const vote = latestVote(facts, key, entity);
  return vote !== undefined && !isCarried(vote);
}

/** "carried, 9 of 12" */
export function voteText(facts: Facts, key: SeriesKey, entity?: EntityId): string | null {
  const vote = latestVote(facts, key, entity);
  return vote ? `${isCarried(vote) ? 'carried' : 'lost'}, ${vote.votesFor} of ${vote.members}` : null;
}
