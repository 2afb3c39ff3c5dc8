import { column, defineView } from '@rollbook/declarations';
import { entityName, redCodeOf } from '../entities/entities';
import { compareNames } from '../entities/name-order';
import { requireFamily } from '../families/families';
import { SeriesFields } from '../fields';
import { awaitedAtRoll } from '../series/awaiting-auction';
import { everyDraft, requireDraft } from './draft';
import { exclusionOf, inclusionOf, NameIncluded } from './draft-facts';
import { draftedNames, startingNames, underIdentity } from './drafted-names';
import { voteText } from './votes';

export const draftNamesView = defineView({
  name: 'draft-names',
  summary: 'The names of a draft: those kept, those proposed for exclusion or inclusion, and their obligations.',
  keys: SeriesFields,
  example: { family: 'CDX.NA.HY', series: 35 },
  columns: {
    entity: column.text('The name.'),
    inSeries: column.flag('Whether the series would hold it, were it launched.'),
    change: column.text('exclusion or inclusion, where one is proposed.'),
    ground: column.text('The ground of an exclusion.'),
    vote: column.text("The members' latest vote on the change."),
    awaitsAuction: column.flag('Whether it awaits an auction, and so would stop the launch.'),
    weightPct: column.decimal('Its weight in percent, where it has its own.'),
    redCode: column.text('Its RED code.'),
    obligation: column.text('Its reference obligation.'),
    isin: column.text('The ISIN of the obligation.'),
    position: column.position('Where the change is recorded.'),
    tier: column.text('The tier of its debt.'),
  },
  rowKey: ['entity'],
  rows(facts, keys) {
    const draft = requireDraft(facts, keys);
    const terms = { ...requireFamily(facts, draft.family), date: draft.date };
    const drafted = new Map(draftedNames(facts, draft).map((name) => [name.entity, name]));
    const proposed = [
      ...startingNames(facts, draft),
      ...facts.within(NameIncluded, draft).map(({ data }) => underIdentity(facts, data)),
    ];
    return [...new Map(proposed.map((name) => [name.entity, name]))]
      .map(([entity, asProposed]) => {
        const name = drafted.get(entity) ?? asProposed;
        const exclusion = exclusionOf(facts, draft, entity);
        const inclusion = inclusionOf(facts, draft, entity);
        return {
          entity: entityName(facts, entity, draft.date),
          inSeries: drafted.has(entity),
          change: (inclusion && 'inclusion') ?? (exclusion && 'exclusion') ?? null,
          ground: exclusion?.data.ground ?? null,
          vote: voteText(facts, draft, (inclusion ?? exclusion)?.data.entity ?? entity),
          awaitsAuction: awaitedAtRoll(facts, terms, name) !== undefined,
          weightPct: name.weightPct ?? null,
          redCode: name.pairCode ?? redCodeOf(facts, entity) ?? null,
          obligation: name.obligation ?? null,
          isin: name.isin ?? null,
          position: (inclusion ?? exclusion)?.logPosition ?? null,
          tier: name.tier ?? terms.tier,
        };
      })
      .sort((a, b) => compareNames(a.entity, b.entity));
  },
  everyKey: everyDraft,
});
