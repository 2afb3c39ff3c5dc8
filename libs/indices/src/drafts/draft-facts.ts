import { type DecimalString, type IsoDate, type Tenor } from '@rollbook/conventions';
import { defineFact, type Fact, type Facts } from '@rollbook/declarations';
import { type EntityId, type OfEntity } from '../entities/entity-facts';
import { idsOf } from '../entities/merges';
import { RESTS_ON_FAMILY } from '../families/families';
import { type Tier } from '../families/family';
import { type ReferenceObligation, type SeriesKey, seriesName } from '../series/series-rolled';

/** A name put forward for a series, whose weight may be left to the roll. */
export interface Candidate extends OfEntity, ReferenceObligation {
  readonly weightPct?: DecimalString;
  /** Left out for the tier of the series. */
  readonly tier?: Tier;
}

export interface DraftOpening extends SeriesKey {
  /** The day planned for the roll. */
  readonly date: IsoDate;
  /** A provisional annex. Left out where the draft starts from the previous series. */
  readonly constituents?: readonly Candidate[];
}

export const SeriesDrafted = defineFact<DraftOpening, 'series', 'family'>({
  type: 'SeriesDrafted',
  groupBy: ['family'],
  keyBy: ['series'],
  describe: (draft) => `the draft of ${seriesName(draft)}`,
  restsOn: RESTS_ON_FAMILY,
});

const OF_DRAFT = {
  groupBy: ['family', 'series'],
  restsOn: {
    types: [SeriesDrafted],
    holds: (facts: Facts, key: SeriesKey): boolean => facts.find(SeriesDrafted, key) !== undefined,
  },
} as const;

export const GROUNDS = ['corporate-action', 'rating', 'liquidity', 'poll'] as const;
export type Ground = (typeof GROUNDS)[number];

interface Exclusion extends SeriesKey, OfEntity {
  readonly ground: Ground;
}

export const NameExcluded = defineFact<Exclusion, 'entity', keyof SeriesKey>({
  type: 'NameExcluded',
  ...OF_DRAFT,
  keyBy: ['entity'],
  describe: (data) => `the exclusion of ${data.entity} from the draft of ${seriesName(data)}`,
});

/** Finds it under whichever of the entity's ids it was recorded. */
export const exclusionOf = (facts: Facts, { family, series }: SeriesKey, id: EntityId): Fact<Exclusion> | undefined =>
  idsOf(facts, id).flatMap((entity) => facts.find(NameExcluded, { family, series, entity }) ?? [])[0];

export const NameIncluded = defineFact<SeriesKey & Candidate, 'entity', keyof SeriesKey>({
  type: 'NameIncluded',
  ...OF_DRAFT,
  keyBy: ['entity'],
  describe: (data) => `the inclusion of ${data.entity} in the draft of ${seriesName(data)}`,
});

export const inclusionOf = (
  facts: Facts,
  { family, series }: SeriesKey,
  id: EntityId,
): Fact<SeriesKey & Candidate> | undefined =>
  idsOf(facts, id).flatMap((entity) => facts.find(NameIncluded, { family, series, entity }) ?? [])[0];

export const ObligationAssigned = defineFact<SeriesKey & OfEntity & ReferenceObligation, 'entity', keyof SeriesKey>({
  type: 'ObligationAssigned',
  ...OF_DRAFT,
  keyBy: ['entity'],
  describe: (data) => `the reference obligation of ${data.entity} in the draft of ${seriesName(data)}`,
});

interface CouponSubmission extends SeriesKey {
  readonly tenor: Tenor;
  readonly dealer: string;
  readonly couponBp: DecimalString;
}

export const CouponSubmitted = defineFact<CouponSubmission, 'tenor' | 'dealer', keyof SeriesKey>({
  type: 'CouponSubmitted',
  ...OF_DRAFT,
  keyBy: ['tenor', 'dealer'],
  describe: (data) => `the ${data.tenor} coupon of ${data.dealer} for ${seriesName(data)}`,
});

export interface MembersVote extends SeriesKey {
  /** The name whose exclusion or inclusion was put to them. Left out for the draft as a whole. */
  readonly entity?: EntityId;
  readonly date: IsoDate;
  readonly members: number;
  readonly votesFor: number;
}

export const MembersVoted = defineFact<MembersVote, 'entity' | 'date', keyof SeriesKey>({
  type: 'MembersVoted',
  ...OF_DRAFT,
  keyBy: ['entity', 'date'],
  describe: (data) =>
    `the members' vote of ${data.date} on ${data.entity === undefined ? '' : `${data.entity} in `}the draft of ${seriesName(data)}`,
});
