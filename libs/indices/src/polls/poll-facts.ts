import { type Instant, type IsoDate } from '@rollbook/conventions';
import { defineFact } from '@rollbook/declarations';
import { RESTS_ON_INDEXED_ENTITY } from '../credit-events/succession';
import { type OfEntity } from '../entities/entity-facts';
import { FamilyDefined, RESTS_ON_FAMILY } from '../families/families';

export interface PollSubject extends OfEntity {
  readonly family: string;
}

export interface PollRequest extends PollSubject {
  readonly marketMaker: string;
  readonly at: Instant;
}

export const PollRequested = defineFact({
  type: 'PollRequested',
  groupBy: ['family', 'entity'],
  keyBy: ['marketMaker', 'at'],
  describe: ({ family, entity, marketMaker }: PollRequest) =>
    `the request of ${marketMaker} for a poll on ${entity} in ${family}`,
  restsOn: {
    types: [FamilyDefined, ...RESTS_ON_INDEXED_ENTITY.types],
    holds: (facts, data) => RESTS_ON_FAMILY.holds(facts, data) && RESTS_ON_INDEXED_ENTITY.holds(facts, data),
  },
});

export interface PollResult extends PollSubject {
  readonly date: IsoDate;
  readonly marketMakers: number;
  readonly votesFor: number;
  readonly votesAgainst: number;
}
