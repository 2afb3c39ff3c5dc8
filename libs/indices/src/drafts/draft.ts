import {
  compareText,
  Decimal,
  type DecimalString,
  groupBy,
  type IsoDate,
  sumOf,
  type Tenor,
} from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type EntityId } from '../entities/entity-facts';
import { carriedOver } from '../series/carried-over';
import { keyOf, type SeriesKey } from '../series/series-rolled';
import {
  type Candidate,
  CouponSubmitted,
  type DraftOpening,
  type MembersVote,
  MembersVoted,
  NameExcluded,
  NameIncluded,
  ObligationAssigned,
  SeriesDrafted,
} from './draft-facts';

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

/** The names before any exclusion or inclusion. */
export function startingNames(facts: Facts, draft: DraftOpening, rollDate = draft.date): readonly Candidate[] {
  return draft.constituents ?? carriedOver(facts, draft, rollDate);
}

/** The names that the draft would launch on a date. */
export function draftedNames(facts: Facts, draft: DraftOpening, rollDate: IsoDate = draft.date): Candidate[] {
  const names = new Map(startingNames(facts, draft, rollDate).map((name) => [name.entity, name]));
  for (const { data } of facts.within(NameExcluded, draft)) {
    if (!isVotedDown(facts, draft, data.entity)) names.delete(data.entity);
  }
  for (const { data } of facts.within(NameIncluded, draft)) {
    const { family, series, ...name } = data;
    if (!isVotedDown(facts, draft, name.entity)) names.set(name.entity, name);
  }
  for (const { data } of facts.within(ObligationAssigned, draft)) {
    const { entity, obligation, isin, pairCode } = data;
    const name = names.get(entity);
    if (name) names.set(entity, { ...name, obligation, isin, pairCode });
  }
  return [...names.values()];
}

function median(values: readonly DecimalString[]): DecimalString {
  const sorted = values.map((value) => new Decimal(value)).sort((a, b) => a.comparedTo(b));
  const middle = sorted.slice(Math.floor((sorted.length - 1) / 2), Math.floor(sorted.length / 2) + 1);
  return sumOf(middle).div(middle.length).toFixed();
}

/** The median of the dealers' submissions, for each tenor that has any. */
export function medianCoupons(facts: Facts, key: SeriesKey): Record<Tenor, DecimalString> {
  const byTenor = groupBy(facts.within(CouponSubmitted, key), ({ data }) => data.tenor);
  return Object.fromEntries(
    Array.from(byTenor, ([tenor, submissions]) => [tenor, median(submissions.map(({ data }) => data.couponBp))]),
  );
}

export const hasObligation = ({ obligation, isin, pairCode }: Candidate): boolean =>
  (obligation ?? isin ?? pairCode) !== undefined;

/** "carried, 9 of 12" */
export function voteText(facts: Facts, key: SeriesKey, entity?: EntityId): string | null {
  const vote = latestVote(facts, key, entity);
  return vote ? `${isCarried(vote) ? 'carried' : 'lost'}, ${vote.votesFor} of ${vote.members}` : null;
}

export const everyDraft = (facts: Facts): SeriesKey[] => facts.all(SeriesDrafted).map(({ data }) => keyOf(data));
