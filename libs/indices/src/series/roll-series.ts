import { canonicalJson, counted, listed, Refusal } from '@rollbook/conventions';
import { defineCommand, type Facts, type Warn } from '@rollbook/declarations';
import { warnOfSucceededNames } from '../credit-events/late-successions';
import { type Candidate, SeriesDrafted } from '../drafts/draft-facts';
import { draftedNames, hasObligation } from '../drafts/drafted-names';
import { medianCoupons } from '../drafts/median-coupons';
import { isVotedDown } from '../drafts/votes';
import { Identifier } from '../entities/identify';
import { requireFamily } from '../families/families';
import { inAnnexOrder } from './annex-order';
import { requireNotAwaitingAuction } from './awaiting-auction';
import { RollSeries } from './roll-fields';
import { namesGiven } from './roll-names';
import { requireBusinessDay, requireInSequence, requireSize, usualSize, warnOfGaps } from './roll-rules';
import { defaultsOf, resolveTerms } from './roll-terms';
import { type SeriesKey, seriesName, SeriesRolled } from './series-rolled';
import { checkAgainstRelatives } from './sub-indices';
import { annexAtLaunch, warnOfEqualWeights } from './weights';

function namesOfDraft(facts: Facts, key: SeriesKey, { date }: RollSeries, warn: Warn): Candidate[] {
  const draft = facts.find(SeriesDrafted, key)?.data;
  if (!draft) {
    const message = `${seriesName(key)} has no draft to launch. Give its constituents, or exclude and include.`;
    throw new Refusal('no-constituents', message, { field: 'constituents' });
  }
  if (isVotedDown(facts, key)) {
    const message = `Fewer than 75% of the members voted for the draft of ${seriesName(key)}. Record a new vote before launching it.`;
    throw new Refusal('draft-voted-down', message, { field: 'series' });
  }
  const names = draftedNames(facts, draft, date);
  const bare = names.filter((name) => !hasObligation(name));
  if (bare.length > 0) warn(`The draft has no reference obligation for ${listed(bare.map(({ entity }) => entity))}.`);
  return names;
}

export const rollSeries = defineCommand({
  type: 'RollSeries',
  summary: 'Launch a series: from a list of names, from changes to the previous series, or from its draft.',
  fields: RollSeries,
  example: { family: 'CDX.NA.HY', series: 35, date: '2020-09-28', exclude: ['Acme Corp'], include: ['Borealis Inc'] },
  decide(facts, command, { warn }) {
    const family = requireFamily(facts, command.family);
    const { date } = command;
    const key = { family: family.family, series: command.series };
    const standing = facts.find(SeriesRolled, key)?.data;
    const defaults = defaultsOf(family, command, standing);
    if (standing?.date !== date) requireBusinessDay(facts, defaults, date);
    requireInSequence(facts, key, date);

    const identifier = new Identifier(facts, warn);
    const given = namesGiven(facts, key, command, identifier);
    const names = inAnnexOrder(facts, given ?? namesOfDraft(facts, key, command, warn), {
      ...key,
      date,
      tier: family.tier,
    });
    const keepsItsSize = !standing?.opening && standing?.constituents.length === names.length;
    requireSize(key, names.length, command.size ?? (keepsItsSize ? names.length : usualSize(facts, family, key)));

    const terms = resolveTerms(defaults, command, medianCoupons(facts, key));
    const roll = { ...terms, constituents: annexAtLaunch(names) };
    // A repeat is let through before the rules below, which later facts may have made it break.
    if (canonicalJson(roll) === canonicalJson(standing)) return identifier.newFacts;

    for (const name of names) requireNotAwaitingAuction(facts, roll, name, 'constituents');
    checkAgainstRelatives(facts, family, roll, warn);
    warnOfSucceededNames(facts, roll, warn);
    if (!standing) warnOfGaps(facts, key, warn);
    if (given && facts.find(SeriesDrafted, key)) {
      warn(`The names given replace those of the draft of ${seriesName(key)}.`);
    }
    if (family.size !== undefined && names.length < family.size) {
      warn(
        `${seriesName(key)} is launched at factor 1 with ${counted(names.length, 'name')}, though the family's size is ${family.size}. If these are the survivors of a series under way, use LoadSeries.`,
      );
    }
    warnOfEqualWeights(family, names, warn);
    return [...identifier.newFacts, SeriesRolled.of(roll)];
  },
});
