import { column, defineView, type Facts } from '@rollbook/declarations';
import { familiesNamed } from '../families/families';
import { FamilyFilter } from '../fields';
import { usualSize } from '../series/roll-rules';
import { inTenorOrder } from '../series/roll-terms';
import { isRolled, type SeriesKey } from '../series/series-rolled';
import { NameExcluded, NameIncluded, SeriesDrafted } from './draft-facts';
import { draftedNames, hasObligation } from './drafted-names';
import { medianCoupons } from './median-coupons';
import { isVotedDown, voteText } from './votes';

function statusOf(facts: Facts, key: SeriesKey): string {
  if (isRolled(facts, key)) return 'launched';
  return isVotedDown(facts, key) ? 'voted-down' : 'open';
}

export const draftsView = defineView({
  name: 'drafts',
  summary: 'The series in preparation, and how near each is to launch.',
  keys: FamilyFilter,
  example: {},
  columns: {
    family: column.text('The family.'),
    series: column.whole('The series.'),
    date: column.date('The day planned for the roll.'),
    status: column.text('open, voted-down or launched.'),
    names: column.whole('The number of names that it holds.'),
    size: column.whole('The number that it should hold; empty where it may be any.'),
    excluded: column.whole('The exclusions that stand.'),
    included: column.whole('The inclusions that stand.'),
    withoutObligation: column.whole('The names that lack a reference obligation.'),
    couponsBp: column.text("The median of the dealers' coupons, by tenor."),
    vote: column.text("The members' latest vote on the whole draft."),
    position: column.position('Where the draft was opened.'),
  },
  rowKey: ['family', 'series'],
  rows: (facts, keys) =>
    familiesNamed(facts, keys.family).flatMap((family) =>
      facts.within(SeriesDrafted, family).map(({ data: draft, logPosition }) => {
        const names = draftedNames(facts, draft);
        const medians = medianCoupons(facts, draft);
        const stands = ({ data }: { data: { entity: string } }): boolean => !isVotedDown(facts, draft, data.entity);
        return {
          family: draft.family,
          series: draft.series,
          date: draft.date,
          status: statusOf(facts, draft),
          names: names.length,
          size: usualSize(facts, family, draft) ?? null,
          excluded: facts.within(NameExcluded, draft).filter(stands).length,
          included: facts.within(NameIncluded, draft).filter(stands).length,
          withoutObligation: names.filter((name) => !hasObligation(name)).length,
          couponsBp:
            inTenorOrder(Object.keys(medians))
              .map((tenor) => `${tenor} ${medians[tenor] ?? ''}`)
              .join(', ') || null,
          vote: voteText(facts, draft),
          position: logPosition,
        };
      }),
    ),
  everyKey: () => [{}],
});
