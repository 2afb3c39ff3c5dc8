import { type IsoDate, Refusal } from '@rollbook/conventions';
import { day, defineCommand, type Facts, Field, Optional, whole } from '@rollbook/declarations';
import { requireEntity } from '../entities/entities';
import { type OfEntity } from '../entities/entity-facts';
import { idRecorded } from '../entities/merges';
import { entityField, SeriesFields } from '../fields';
import { type SeriesKey, seriesName } from '../series/series-rolled';
import { addedToDraft, requireDraft } from './draft';
import { MembersVoted, NameExcluded, NameIncluded } from './draft-facts';
import { isCarried } from './votes';

class RecordMembersVote extends SeriesFields {
  @Optional(entityField(), 'The name whose exclusion or inclusion was put to them. By default, the whole draft.')
  entity?: string;

  @Field(day(), 'The day of the vote. The latest vote on a matter decides it.')
  date!: IsoDate;

  @Field(whole({ min: 1, max: 1000 }), 'The number of members, whether or not they voted.')
  members!: number;

  @Field(whole({ max: 1000 }), 'The number who voted for it.')
  votesFor!: number;
}

const isChanged = (facts: Facts, name: SeriesKey & OfEntity): boolean =>
  (facts.find(NameExcluded, name) ?? facts.find(NameIncluded, name)) !== undefined;

export const recordMembersVote = defineCommand({
  type: 'RecordMembersVote',
  summary: "Record the members' vote on a draft, or on one change in it. It needs 75% of them.",
  fields: RecordMembersVote,
  example: { family: 'CDX.NA.HY', series: 35, entity: 'Acme Corp', date: '2020-09-17', members: 12, votesFor: 9 },
  decide(facts, command, { warn }) {
    const { family, series } = requireDraft(facts, command);
    const { date, members, votesFor } = command;
    if (votesFor > members) {
      throw new Refusal('too-many-votes', `votesFor is ${votesFor}, but there are only ${members} members.`, {
        field: 'votesFor',
      });
    }
    const id = command.entity === undefined ? undefined : requireEntity(facts, command.entity).id;
    const entity = id && idRecorded(facts, id, (each) => isChanged(facts, { family, series, entity: each }));
    const vote = { family, series, entity, date, members, votesFor };
    if (entity !== undefined && !isChanged(facts, { family, series, entity })) {
      const message = `The draft of ${seriesName(vote)} neither excludes nor includes ${entity}. Record that change first.`;
      throw new Refusal('nothing-to-vote-on', message, { field: 'entity' });
    }
    if (!isCarried(vote)) {
      const effect = entity === undefined ? 'the draft cannot be launched' : `the change to ${entity} falls`;
      warn(`${votesFor} of ${members} is short of 75%, so ${effect} unless a later vote carries it.`);
    }
    return [addedToDraft(facts, MembersVoted.of(vote))];
  },
});
