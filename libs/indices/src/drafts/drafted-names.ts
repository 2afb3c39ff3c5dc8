import { type IsoDate } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { identityOf } from '../entities/merges';
import { carriedOver } from '../series/carried-over';
import { type Candidate, type DraftOpening, NameExcluded, NameIncluded, ObligationAssigned } from './draft-facts';
import { isVotedDown } from './votes';

export const underIdentity = (facts: Facts, name: Candidate): Candidate => ({
  ...name,
  entity: identityOf(facts, name.entity),
});

/** The names before any exclusion or inclusion. */
export function startingNames(facts: Facts, draft: DraftOpening, rollDate = draft.date): readonly Candidate[] {
  return draft.constituents?.map((name) => underIdentity(facts, name)) ?? carriedOver(facts, draft, rollDate);
}

/** The names that the draft would launch on a date. */
export function draftedNames(facts: Facts, draft: DraftOpening, rollDate: IsoDate = draft.date): Candidate[] {
  const names = new Map(startingNames(facts, draft, rollDate).map((name) => [name.entity, name]));
  for (const { data } of facts.within(NameExcluded, draft)) {
    if (!isVotedDown(facts, draft, data.entity)) names.delete(identityOf(facts, data.entity));
  }
  for (const { data } of facts.within(NameIncluded, draft)) {
    const { family, series, ...name } = data;
    if (!isVotedDown(facts, draft, name.entity)) names.set(identityOf(facts, name.entity), underIdentity(facts, name));
  }
  for (const { data } of facts.within(ObligationAssigned, draft)) {
    const { entity, obligation, isin, pairCode } = underIdentity(facts, data);
    const name = names.get(entity);
    if (name) names.set(entity, { ...name, obligation, isin, pairCode });
  }
  return [...names.values()];
}

export const hasObligation = ({ obligation, isin, pairCode }: Candidate): boolean =>
  (obligation ?? isin ?? pairCode) !== undefined;
